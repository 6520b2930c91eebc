-- Splits a face in space into triangles, by way of its shadow along one axis.
local isect = require "isect"
local ears = require "isect.obj.ears"
local sweep = require "isect.obj.sweep"

local face = {}

---@param x number
---@param y number
---@param z number
---@return integer u The places in a vertex of the two axes to keep, as offsets from its z
---@return integer v
---@return integer dropped The axis in which the normal x, y, z is largest
local function axes_across(x, y, z)
  x, y, z = math.abs(x), math.abs(y), math.abs(z)
  if z >= x and z >= y then return -2, -1, 3 end
  if x >= y then return -1, 0, 1 end
  return 0, -2, 2
end

---@param indices integer[]
---@param a integer
---@param b integer
---@param c integer
local function append(indices, a, b, c)
  local count = #indices
  indices[count + 1], indices[count + 2], indices[count + 3] = a, b, c
end

local diagonal = isect.segment(0, 0, 0, 0)

---The quick way for nearly every quad: a diagonal with a corner on each side lies inside.
---@param xyz number[]
---@param corners integer[]
---@param indices integer[]
---@return boolean done
local function split_quad(xyz, corners, indices)
  local a, b, c, d = 3 * corners[1], 3 * corners[2], 3 * corners[3], 3 * corners[4]
  local px, py, pz = xyz[c - 2] - xyz[a - 2], xyz[c - 1] - xyz[a - 1], xyz[c] - xyz[a]
  local qx, qy, qz = xyz[d - 2] - xyz[b - 2], xyz[d - 1] - xyz[b - 1], xyz[d] - xyz[b]
  local u, v = axes_across(py * qz - pz * qy, pz * qx - px * qz, px * qy - py * qx)
  for first = 1, 2 do
    diagonal:set(xyz[a + u], xyz[a + v], xyz[c + u], xyz[c + v])
    if diagonal:side(xyz[b + u], xyz[b + v]) * diagonal:side(xyz[d + u], xyz[d + v]) < 0 then
      append(indices, corners[first], corners[first + 1], corners[first + 2])
      append(indices, corners[first], corners[first + 2], corners[(first + 2) % 4 + 1])
      return true
    end
    a, b, c, d = b, c, d, a
  end
  return false
end

---The corners, moved and scaled to a size of 1, so that measuring them cannot overflow.
---@param xyz number[]
---@param corners integer[]
---@return isect.Point[]
local function unit_copy(xyz, corners)
  local offsets, size, origin = {}, 0, 3 * corners[1]
  for _, shrink in ipairs { 1, 0.5 } do
    size = 0
    for i, vertex in ipairs(corners) do
      for axis = -2, 0 do
        local offset = xyz[3 * vertex + axis] * shrink - xyz[origin + axis] * shrink
        offsets[3 * i + axis], size = offset, math.max(size, math.abs(offset))
      end
    end
    if size < math.huge then break end
  end
  if size == 0 then size = 1 end
  local points = {}
  for i = 1, #corners do
    points[i] = isect.point(offsets[3 * i - 2] / size, offsets[3 * i - 1] / size,
      offsets[3 * i] / size)
  end
  return points
end

---@param points isect.Point[] A unit copy
---@return isect.Point normal That of a large triangle of corners
---@return isect.Point area Twice the vector area, by Newell's formula
local function measure(points)
  local far, normal, area = points[1], points[1], points[1]
  for _, point in ipairs(points) do
    if point:dot(point) > far:dot(far) then far = point end
  end
  for i = 2, #points do
    local across = far:cross(points[i])
    if across:length() > normal:length() then normal = across end
    area = area + points[i - 1]:cross(points[i])
  end
  return normal, area
end

---@param xyz number[]
---@param corners integer[]
---@param u integer
---@param v integer
---@return isect.obj.Node[]? nodes One for each place, by rank; nil if a corner hides another
---@return isect.obj.Node[]? ring The node of each corner
local function shadow(xyz, corners, u, v)
  local sorted, depth = {}, -3 - u - v
  for i, vertex in ipairs(corners) do
    sorted[i] = { x = xyz[3 * vertex + u], y = xyz[3 * vertex + v], vertex = vertex, rank = i }
  end
  table.sort(sorted, function(a, b)
    if a.x ~= b.x then return a.x < b.x end
    if a.y ~= b.y then return a.y < b.y end
    return a.rank < b.rank
  end)
  local nodes, ring, last = {}, {}, {}
  for _, node in ipairs(sorted) do
    local corner = node.rank
    if node.x ~= last.x or node.y ~= last.y then
      last = node
      node.rank = #nodes + 1
      nodes[node.rank] = node
    elseif xyz[3 * node.vertex + depth] ~= xyz[3 * last.vertex + depth] then
      return nil
    end
    ring[corner] = last
  end
  return nodes, ring
end

---The sweep is exact and always quick, but ears can split any face.
---@param xyz number[]
---@param corners integer[]
---@param indices integer[]
local function split_polygon(xyz, corners, indices)
  local points = unit_copy(xyz, corners)
  local normal, area = measure(points)
  local u, v, dropped = axes_across(normal:unpack())
  local nodes, ring = shadow(xyz, corners, u, v)
  local triangles = nodes and sweep.triangulate(nodes, ring)
  if triangles then
    local clockwise = area[dropped] < 0
    for i = 1, #triangles, 3 do
      local a, b, c = triangles[i], triangles[i + 1], triangles[i + 2]
      if clockwise then b, c = c, b end
      append(indices, a.vertex, b.vertex, c.vertex)
    end
    return
  end
  local outline = {}
  for i, vertex in ipairs(corners) do
    local unit = isect.point(points[i][3 + u], points[i][3 + v])
    outline[i] = { x = xyz[3 * vertex + u], y = xyz[3 * vertex + v], vertex = vertex, unit = unit }
  end
  ears.triangulate(outline, indices)
end

---Appends the n - 2 triangles of a face of n corners. They have all of its edges.
---@param xyz number[] The coordinates of all vertices
---@param corners integer[]
---@param indices integer[]
function face.triangulate(xyz, corners, indices)
  if #corners == 3 then
    append(indices, corners[1], corners[2], corners[3])
  elseif not (#corners == 4 and split_quad(xyz, corners, indices)) then
    split_polygon(xyz, corners, indices)
  end
end

return face
