-- Triangulates what an outline encloses by the even-odd rule, in time n log n.
--
-- A line sweeps from left to right and keeps the edges that it cuts in order. The area between
-- two of them is triangulated as a monotone polygon (Garey, Johnson, Preparata and Tarjan, 1978),
-- and only neighbours are tested for crossing (Shamos and Hoey, 1976). A bridge to a hole is two
-- edges with no area between them. Every decision is an exact `isect.side`.
local isect = require "isect"
local skip_list = require "isect.obj.skip_list"

local side = isect.side
local UPPER, LOWER = 1, -1

local sweep = {}

---@class isect.obj.Node A place where there are corners
---@field x number
---@field y number
---@field vertex integer
---@field rank integer Its place in the order by x, then y

---@class isect.obj.Chain What is left to triangulate behind the line: a stack that bends outward
---@field [integer] isect.obj.Node
---@field boundary? 1|-1 Whether the top node is on the upper or the lower edge of the area

---@class isect.obj.Edge
---@field from isect.obj.Node
---@field to isect.obj.Node
---@field segment isect.Segment
---@field low? isect.obj.Chain Set if the area above the edge is inside
---@field high? isect.obj.Chain Differs from `low` where two areas have just merged

local scratch = isect.segment(0, 0, 0, 0)

---@param a isect.obj.Node
---@param b isect.obj.Node
---@param c isect.obj.Node
---@return integer
local function turn(a, b, c)
  scratch:set(a.x, a.y, b.x, b.y)
  return side(scratch, c.x, c.y)
end

---@param list isect.obj.Node[]
---@param a isect.obj.Node
---@param b isect.obj.Node
---@param c isect.obj.Node
local function append(list, a, b, c)
  local count = #list
  list[count + 1], list[count + 2], list[count + 3] = a, b, c
end

---Adds the triangle between `node` and the link of the chain that ends at place `i`.
---@param triangles isect.obj.Node[]
---@param chain isect.obj.Chain
---@param i integer
---@param node isect.obj.Node
local function cut(triangles, chain, i, node)
  if chain.boundary == LOWER then
    append(triangles, chain[i - 1], chain[i], node)
  else
    append(triangles, chain[i], chain[i - 1], node)
  end
end

---@param triangles isect.obj.Node[]
---@param chain isect.obj.Chain
---@param node isect.obj.Node Sees all of the chain
local function close(triangles, chain, node)
  for i = 2, #chain do cut(triangles, chain, i, node) end
end

---@param triangles isect.obj.Node[]
---@param chain isect.obj.Chain
---@param node isect.obj.Node
---@param boundary 1|-1
---@return isect.obj.Chain
local function extend(triangles, chain, node, boundary)
  local top = #chain
  if chain.boundary ~= boundary then
    close(triangles, chain, node)
    return { chain[top], node, boundary = boundary }
  end
  while top > 1 and turn(chain[top - 1], chain[top], node) == -boundary do
    cut(triangles, chain, top, node)
    chain[top], top = nil, top - 1
  end
  chain[top + 1] = node
  return chain
end

---Carries the areas that touch `node` up to it, and finishes those that end there.
---@param triangles isect.obj.Node[]
---@param node isect.obj.Node
---@param below isect.obj.Edge
---@param ending isect.obj.Edge[] From the bottom up
---@return isect.obj.Chain? low That of the area under the node, if it is inside
---@return isect.obj.Chain? high That of the area over it
local function advance_areas(triangles, node, below, ending)
  local last = ending[#ending] or below
  local low, high = below.low, last.high
  if last ~= below then
    if low ~= below.high then close(triangles, below.high, node) end
    if high ~= last.low then close(triangles, last.low, node) end
  elseif low and low == high then -- the node splits an area
    if low.boundary == UPPER then high = { low[#low] } else low = { low[#low] } end
  end
  for i = 1, #ending - 1 do
    local edge = ending[i]
    if edge.low then close(triangles, edge.low, node) end
    -- A spike has no area, but its edges need a triangle.
    if edge.low and edge.from == ending[i + 1].from then
      append(triangles, edge.from, node, node)
    end
    if edge.high ~= edge.low then close(triangles, edge.high, node) end
  end
  return low and extend(triangles, low, node, UPPER), high and extend(triangles, high, node, LOWER)
end

---Orders the edges that leave `node` from the bottom up. Where a long one lies on a short one, a
---flat triangle takes the place of what they share.
---@param triangles isect.obj.Node[]
---@param node isect.obj.Node
---@param targets table<isect.obj.Node, isect.obj.Node[]> The right ends of the edges from each node
---@param cancel_pairs boolean Whether that goes for two of one length too
local function untangle(triangles, node, targets, cancel_pairs)
  if #targets[node] < 2 then return end
  table.sort(targets[node], function(a, b)
    local way = turn(node, a, b)
    return way > 0 or way == 0 and a.rank < b.rank
  end)
  local kept = {}
  for _, far in ipairs(targets[node]) do
    local near = kept[#kept]
    if near and (cancel_pairs or near ~= far) and turn(node, near, far) == 0 then
      kept[#kept] = nil
      append(triangles, node, near, far)
      if near ~= far then table.insert(targets[near], far) end
    else
      kept[#kept + 1] = far
    end
  end
  targets[node] = kept
end

---@param edge isect.obj.Edge
---@param node isect.obj.Node
---@return boolean
local function is_below(edge, node)
  return edge.to ~= node and side(edge.segment, node.x, node.y) > 0
end

---@param edge isect.obj.Edge
---@param other isect.obj.Edge
---@return boolean
local function separates_ends(edge, other)
  local from, to = other.from, other.to
  return side(edge.segment, from.x, from.y) * side(edge.segment, to.x, to.y) < 0
end

---@param edge isect.obj.Edge
---@return boolean
local function crosses_next(edge)
  local above = edge[1]
  if not (above and edge.segment) then return false end
  return separates_ends(edge, above) and separates_ends(above, edge)
end

---Takes out the edges after the cursor that reach `node`. Those that go on start again from it.
---@param triangles isect.obj.Node[] Gets flat ones, so that the edges split here are kept whole too
---@param node isect.obj.Node
---@param targets table<isect.obj.Node, isect.obj.Node[]>
---@param cut_edges isect.obj.SkipList
---@param below isect.obj.Edge
---@return isect.obj.Edge[]
local function take_ending(triangles, node, targets, cut_edges, below)
  local ending, edge = {}, below[1]
  while edge and (edge.to == node or side(edge.segment, node.x, node.y) == 0) do
    cut_edges:remove()
    ending[#ending + 1] = edge
    if edge.to ~= node then
      append(triangles, edge.from, node, edge.to)
      table.insert(targets[node], edge.to)
    end
    edge = below[1]
  end
  return ending
end

---@param nodes isect.obj.Node[] By rank
---@param ring isect.obj.Node[]
---@param cancel_pairs boolean
---@return isect.obj.Node[]? triangles
local function sweep_once(nodes, ring, cancel_pairs)
  local triangles, targets, reached, wanted = {}, {}, {}, 3 * (#ring - 2)
  for _, node in ipairs(nodes) do targets[node] = {} end
  for i = 1, #ring do
    local from, to = ring[i], ring[i % #ring + 1]
    if from.rank > to.rank then from, to = to, from end
    if from ~= to then table.insert(targets[from], to) end
  end

  local cut_edges = skip_list.new()
  for _, node in ipairs(nodes) do
    untangle(triangles, node, targets, cancel_pairs)
    local leaving = #targets[node]
    if leaving > 0 or reached[node] then
      local below = cut_edges:seek(is_below, node)
      local ending = take_ending(triangles, node, targets, cut_edges, below)
      if #targets[node] > leaving then untangle(triangles, node, targets, cancel_pairs) end
      local low, high = advance_areas(triangles, node, below, ending)

      local top = below
      below.low, below.high = low, low
      for _, to in ipairs(targets[node]) do
        local chain = not top.low and { node } or nil
        local segment = isect.segment(node.x, node.y, to.x, to.y)
        top = { from = node, to = to, segment = segment, low = chain, high = chain }
        cut_edges:insert(top)
        reached[to] = true
      end
      top.high = high
      if top ~= below then top.low = high end

      if crosses_next(below) or crosses_next(top) then return nil end
    end
    if #triangles > wanted then return nil end
  end
  -- Repeated corners leave too few triangles; a point makes up the number and covers no more.
  for i = #triangles + 1, wanted do triangles[i] = nodes[1] end
  return triangles
end

---An edge that is walked twice has to stay if it is a bridge. If it is a slit or a spike, it may
---cost fewer triangles to take it out.
---@param nodes isect.obj.Node[] By rank
---@param ring isect.obj.Node[] The n corners of the outline
---@return isect.obj.Node[]? triangles Three nodes for each of n - 2, anticlockwise; nil if edges
---cross, or touch in a way that takes more
function sweep.triangulate(nodes, ring)
  return sweep_once(nodes, ring, false) or sweep_once(nodes, ring, true)
end

return sweep
