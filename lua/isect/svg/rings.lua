-- The outlines of flat pieces of shapes, cut to a box. A ring is a list of points.
local isect = require "isect"

local point = isect.point

local rings = {}

---Keeps what is behind a plane or right of a line (Sutherland and Hodgman, 1974).
---@param ring isect.Point[]
---@param boundary isect.Plane|isect.Line
---@return isect.Point[]
local function cut(ring, boundary)
  local kept, previous = {}, ring[#ring]
  for _, corner in ipairs(ring) do
    local side = boundary:side(corner)
    if side * boundary:side(previous) < 0 then
      kept[#kept + 1] = boundary:intersect(isect.segment(previous, corner))
    end
    if side <= 0 then kept[#kept + 1] = corner end
    previous = corner
  end
  return kept
end

---@param ring isect.Point[]
---@param box isect.Box
---@return isect.Point[]
function rings.within(ring, box)
  local inside = true
  for _, corner in ipairs(ring) do inside = inside and box:contains(corner) end
  if inside then return ring end
  for axis = 1, box.dim do
    for sign = -1, 1, 2 do
      local corner, outward = sign < 0 and box.min or box.max, { 0, 0, 0 }
      outward[axis] = sign
      ring = cut(ring, box.dim == 3 and isect.plane(corner, outward)
        or isect.line_along(corner, { outward[2], -outward[1] }))
    end
  end
  return ring
end

---@param box isect.Box 3D
---@param axis integer
---@param level number
---@return isect.Point[] ring The section of the box where that coordinate is `level`
local function section(box, axis, level)
  local ring, min, max = {}, box.min, box.max
  local u, v = axis % 3 + 1, (axis + 1) % 3 + 1
  for i, ends in ipairs { { min, min }, { max, min }, { max, max }, { min, max } } do
    ring[i] = point { [axis] = level, [u] = ends[1][u], [v] = ends[2][v] }
  end
  return ring
end

---@param box isect.Box
---@return isect.Point[][] faces One in 2D, six in 3D
function rings.of_box(box)
  local min, max = box.min, box.max
  if box.dim == 2 then return { { min, point(max.x, min.y), max, point(min.x, max.y) } } end
  local faces = {}
  for axis = 3, 1, -1 do
    faces[#faces + 1] = section(box, axis, max[axis])
    faces[#faces + 1] = section(box, axis, min[axis])
  end
  return faces
end

---@param plane isect.Plane
---@param box isect.Box
---@return isect.Point[] patch Empty if the plane misses the box
function rings.of_plane(plane, box)
  if not plane:intersects(box) then return {} end
  local normal, steepest, along = plane.normal, 1, { 0, 0, 0 }
  for axis = 2, 3 do
    if math.abs(normal[axis]) > math.abs(normal[steepest]) then steepest = axis end
  end
  along[steepest] = 1
  local ring = section(box, steepest, 0)
  for i, corner in ipairs(ring) do
    local in_range, lifted = pcall(isect.intersect, plane, isect.line_along(corner, along))
    if not in_range then return {} end
    ring[i] = lifted
  end
  return rings.within(ring, box)
end

---@param convex isect.Convex
---@param box isect.Box
---@return isect.Point[][] faces
function rings.of_convex(convex, box)
  local faces, planes = {}, convex:planes()
  for i, plane in ipairs(planes) do
    local ring = rings.of_plane(plane, box)
    for _, other in ipairs(planes) do
      -- Rounded corners are not quite on their own plane, so it must not cut them.
      if plane:relation(other) ~= "coincident" then ring = cut(ring, other) end
    end
    faces[i] = ring
  end
  return faces
end

---For a radius so much larger than the box that the surface is as good as flat there.
---@param round isect.Ball|isect.Capsule
---@param box isect.Box
---@return isect.Point[][] faces The parts of the box's faces that are in the shape
function rings.of_huge_round(round, box)
  local faces = rings.of_box(box)
  for i, face in ipairs(faces) do
    local ring = {}
    for k, corner in ipairs(face) do
      local piece = round:intersect(isect.segment(corner, face[k % #face + 1]))
      if piece then ring[#ring + 1], ring[#ring + 2] = piece.p0 or piece, piece.p1 end
    end
    faces[i] = ring
  end
  return faces
end

return rings
