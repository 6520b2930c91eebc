-- A short tour of isect: segments, planes, a character, and a shot that the textbook formula lets
-- through.
local isect = require "isect"
local svg = require "isect.svg"

local function show(label, value)
  print(("  %-22s %s"):format(label, tostring(value)))
end

print("Segments")
local wall = isect.segment(0, 0, 4, 4)
show("a wall", wall)
show("a path across it", wall:intersect(isect.segment(0, 3, 6, 3)))
show("a path along it", wall:intersect(isect.segment(2, 2, 9, 9)))
show("a path beside it", wall:intersect(isect.segment(1, 0, 5, 4)))

print("\nPlanes")
local floor = isect.plane({ 0, 0, 0 }, { 0, 0, 1 })
local ramp = isect.plane_through({ 2, 0, 0 }, { 4, 0, 1 }, { 2, 1, 0 })
local back_wall = isect.plane({ 0, 5, 0 }, { 0, -1, 0 })
show("rain on the ramp", ramp:intersect(isect.ray({ 3, 1, 10 }, { 0, 0, -1 })))
show("ramp and floor", ramp:intersect(floor))
show("and the back wall", isect.intersect(ramp, floor, back_wall))

print("\nA character (o) runs over tiles, up a ramp, and off its top")
local level = isect.scene()
for tile = 0, 17 do level:add("tile " .. tile, isect.rect(16 * tile, -16, 16, 16)) end
level:add("ramp", isect.triangle(80, 0, 176, 0, 176, 48)):add("hero", isect.rect(0, 0, 4, 12))

local gait, trail, grounds = { up = { 0, 1 } }, isect.scene(), {}
local FRAMES, PACE, rise, snags, last_x = 140, 2, 0, 0, 0
for frame = 1, FRAMES do
  local x, y, _, ground = level:walk("hero", PACE, rise - 0.25, gait)
  if x < last_x + PACE - 1e-9 then snags = snags + 1 end
  rise, last_x = ground and 0 or rise - 0.25, x
  local under = ground and ground:match("%a+") or "air"
  if under ~= grounds[#grounds] then grounds[#grounds + 1] = under end
  if frame % 4 == 0 then trail:add(frame, { x + 2, y + 7 }) end
end

level:remove("hero")
for y = 48, -8, -8 do
  local row = "  "
  for x = 0, 284, 4 do
    local is_solid = level:nearest(x + 2, y + 4, nil, 0)
    local has_hero = trail:query(isect.rect(x, y, 4, 8))[1]
    row = row .. (has_hero and "o" or is_solid and "#" or " ")
  end
  print((row:gsub(" +$", "")))
end
show("under its feet", table.concat(grounds, ", "))
show("frames with a snag", snags .. " of " .. FRAMES)

local function textbook_crossing(a, b)
  local u, v, w = a.p1 - a.p0, b.p1 - b.p0, b.p0 - a.p0
  local s, t = w:cross(v) / u:cross(v), w:cross(u) / u:cross(v)
  if s >= 0 and s <= 1 and t >= 0 and t <= 1 then return a.p0 + u * s end
  return nil
end

print("\nA shot at the corner where two walls join")
local corner = isect.point(1.1, 1.1)
local east, north = isect.segment({ 3, 0 }, corner), isect.segment({ 0, 3 }, corner)
local shot = isect.segment(0, 0, 2.2, 2.2)

local function outcome(crossing)
  local hit = crossing(shot, east) or crossing(shot, north)
  return hit and "hits at " .. tostring(hit) or "misses both walls"
end

show("the textbook formula", outcome(textbook_crossing))
show("isect", outcome(isect.intersect))

-- Away from the checkout there is no build/, so the picture goes to a temporary file.
local function open_picture()
  local path = "build/tour.svg"
  local file = io.open(path, "wb")
  if file then return file, path end
  local unique = os.tmpname()
  os.remove(unique)
  path = unique .. ".svg"
  return assert(io.open(path, "wb")), path
end

local file, path = open_picture()
assert(file:write(svg.render({
  { east, north, label = "two walls", color = "#334155", width = 3 },
  { shot, color = "#dc2626", dashed = true },
  { isect.segment(shot.p0, corner), color = "#dc2626", label = "the shot" },
  { shot:intersect(east), color = "#dc2626", width = 3, label = "isect stops it here" },
}, { width = 480, title = "A shot at the corner where two walls join" })))
assert(file:close())
print("\nA picture of that shot is in " .. path)
