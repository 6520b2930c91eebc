-- Counts the pairs of walls that meet in a level, and throws circles about it.
--
--   lua walls.lua level.txt
local isect = require "isect"
local read_walls = dofile(arg[0]:gsub("[^/\\]*$", "") .. "read_walls.lua")

local MOST_CIRCLES, THROWS_EACH = 50, 200

local function count_meetings(walls)
  local meetings, count = walls:overlaps(), { point = 0, segment = 0 }
  for _, pair in ipairs(meetings) do
    local common = isect.intersect(walls:get(pair[1]), walls:get(pair[2]))
    count[common.kind] = count[common.kind] + 1
  end
  print(("walls: %d"):format(#walls))
  print(("pairs that meet: %d (%d in a point, %d overlapping)"):format(#meetings, count.point,
    count.segment))
end

-- The same numbers in every Lua, unlike those of math.random.
local seed = 1
local function between(low, high)
  seed = seed * 48271 % 2147483647
  return low + (high - low) * seed / 2147483647
end

-- A square around the walls, as x, y and side; nil if its numbers would make the checks unsound.
local function arena_of(walls)
  local ends = {}
  for _, wall in walls:each() do ends[#ends + 1], ends[#ends + 2] = wall.p0, wall.p1 end
  if #ends == 0 then return nil end
  local x0, y0, x1, y1 = isect.polyline(ends):bounds():unpack()
  local side = math.max(x1 - x0, y1 - y0)
  if side > 1e100 or side < 1e-100 + 1e-6 * (math.abs(x0) + math.abs(y0)) then return nil end
  return x0 - side / 50, y0 - side / 50, side * 1.04
end

local function bounce() return "bounce" end

-- The checks do not trust `move`. They are a distance to the walls, and a cast along each leg of
-- the center's way, which turns one radius from each contact.
local function throw(world, walls, circle, length, tally)
  local angle, leg = between(0, 2 * math.pi), isect.segment(0, 0, 0, 0)
  local function go_to(x, y)
    if walls:blocked(leg:set(circle.x, circle.y, x, y)) then tally.through = tally.through + 1 end
    circle.x, circle.y = x, y
  end
  local x, y, count = world:move(circle, length * math.cos(angle), length * math.sin(angle), bounce)
  for i = 1, count do
    local _, nx, ny, at_x, at_y = world:contact(i)
    go_to(at_x + nx * circle.radius, at_y + ny * circle.radius)
  end
  go_to(x, y)
  if walls:nearest(x, y, nil, circle.radius * (1 - 1e-9)) then tally.inside = tally.inside + 1 end
  tally.throws, tally.bounces = tally.throws + 1, tally.bounces + count
end

local function throw_circles(walls)
  local x, y, side = arena_of(walls)
  if not x then return print("no circles thrown: the level is empty, too small or too large") end
  local world, circles, radius = isect.scene(), {}, side / 250
  world:add("fence", isect.polyline { x, y, x + side, y, x + side, y + side, x, y + side, x, y })
  for key, wall in walls:each() do world:add(key, wall) end
  for _ = 1, 100 * MOST_CIRCLES do
    if #circles == math.min(#walls, MOST_CIRCLES) then break end
    local circle = { x = between(x, x + side), y = between(y, y + side), radius = radius }
    if not world:nearest(circle, nil, radius) then
      circles[#circles + 1] = circle
      world:add(circle, isect.circle(circle, radius))
    end
  end

  local tally = { throws = 0, bounces = 0, inside = 0, through = 0 }
  for _ = 1, THROWS_EACH do
    for _, circle in ipairs(circles) do
      throw(world, walls, circle, radius * 10 ^ between(-1, 2), tally)
    end
  end
  print(("circles thrown: %d, with %d bounces"):format(tally.throws, tally.bounces))
  print(("into a wall: %d; through a wall: %d"):format(tally.inside, tally.through))
  if tally.inside + tally.through > 0 then os.exit(1) end
end

if #arg ~= 1 then
  io.stderr:write("usage: lua walls.lua FILE, where each line of FILE is x0 y0 x1 y1\n")
  os.exit(1)
end

local walls = read_walls(arg[1])
count_meetings(walls)
throw_circles(walls)
