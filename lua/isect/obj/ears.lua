-- Splits any outline of n corners into n - 2 triangles, by cutting off one corner at a time
-- (Meisters, "Polygons Have Ears", 1975). That keeps every edge, whichever corners go first; the
-- choice only decides how well the triangles cover the outline.
local isect = require "isect"

-- A corner may go if no edge enters its triangle, less this share of it along the sides. An outline
-- that crosses itself runs out of such corners, so each round is more lenient than the last.
local MARGINS = { 1e-9, 1e-6, 1e-4, 1e-2, 0.2 }

local ears = {}

---@class isect.obj.Corner
---@field x number
---@field y number
---@field vertex integer
---@field unit isect.Point x and y, in a copy of the face of size 1
---@field before? isect.obj.Corner Nil once it is cut off
---@field after? isect.obj.Corner

---@class isect.obj.Outline What is left of a face
---@field corners isect.obj.Corner[]
---@field count integer
---@field edges isect.Scene Each under the corner that it leaves
---@field indices integer[]

local scratch = isect.segment(0, 0, 0, 0)

---@param corner isect.obj.Corner
---@return integer
local function turn(corner)
  scratch:set(corner.before.x, corner.before.y, corner.x, corner.y)
  return scratch:side(corner.after.x, corner.after.y)
end

---@param outline isect.obj.Outline
---@param corner isect.obj.Corner
---@param margin number
---@return boolean
local function is_clear(outline, corner, margin)
  local a, b, c = corner.before.unit, corner.unit, corner.after.unit
  local middle = (a + b + c) / 3
  a, b, c = a + (middle - a) * margin, b + (middle - b) * margin, c + (middle - c) * margin
  local edges, segment = outline.edges, isect.segment
  return not (edges:blocked(segment(c, a)) or edges:blocked(segment(a, b))
    or edges:blocked(segment(b, c)))
end

---@param outline isect.obj.Outline
---@param corner isect.obj.Corner
---@param changed isect.obj.Corner[] Gets its neighbours
local function cut(outline, corner, changed)
  local before, after, indices = corner.before, corner.after, outline.indices
  local count = #indices
  indices[count + 1], indices[count + 2], indices[count + 3] =
    before.vertex, corner.vertex, after.vertex
  before.after, after.before, corner.before = after, before, nil
  outline.count = outline.count - 1
  outline.edges:remove(corner):update(before, isect.segment(before.unit, after.unit))
  changed[#changed + 1], changed[#changed + 2] = before, after
end

---Cuts off the corners that `may_go` allows. Those beside a cut wait for the next lap, which keeps
---the triangles short.
---@param outline isect.obj.Outline
---@param may_go fun(corner: isect.obj.Corner): boolean
local function cut_while(outline, may_go)
  local lap = outline.corners
  while #lap > 0 do
    local next_lap, seen = {}, {}
    for _, first in ipairs(lap) do
      local open = first.before and not seen[first] and outline.count > 2
      seen[first] = true
      if open and may_go(first) then
        local changed = { first }
        -- A flat corner goes at once: left as a spike, it would confuse inside with outside.
        for _, corner in ipairs(changed) do
          if corner.before and outline.count > 2 and (corner == first or turn(corner) == 0) then
            cut(outline, corner, changed)
          end
          seen[corner], next_lap[#next_lap + 1] = true, corner
        end
      end
    end
    lap = next_lap
  end
end

---@param outline isect.obj.Outline
---@return 1|-1 winding That of most of its area
local function winding_of(outline)
  local area = 0
  for _, corner in ipairs(outline.corners) do
    if corner.before then area = area + corner.unit:cross(corner.after.unit) end
  end
  return area < 0 and -1 or 1
end

---@param corners isect.obj.Corner[] In the order of the outline
---@param indices integer[] Gets three vertices for each triangle
function ears.triangulate(corners, indices)
  local outline = { corners = corners, count = #corners, edges = isect.scene(), indices = indices }
  for i, corner in ipairs(corners) do
    local after = corners[i % #corners + 1]
    corner.after, after.before = after, corner
    outline.edges:add(corner, isect.segment(corner.unit, after.unit))
  end
  cut_while(outline, function(corner) return turn(corner) == 0 end)
  for _, margin in ipairs(MARGINS) do
    local winding = winding_of(outline)
    cut_while(outline, function(corner)
      return turn(corner) == winding and is_clear(outline, corner, margin)
    end)
  end
  cut_while(outline, function() return true end)
end

return ears
