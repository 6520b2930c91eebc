-- The timed loops on a crowd, which inputs/crowds.h describes.
local isect = require "isect"

local WALLS, MOVERS = 1, 2

local function mover_at(crowd, x, y)
  if crowd.of_boxes then return isect.rect(x, y, 2 * crowd.radius, 2 * crowd.radius) end
  return isect.circle(x, y, crowd.radius)
end

-- Returns the scene, and the shape of each mover at its start. A mover's key is its place, from 0.
local function build_scene(queries, walls, crowd)
  local scene, starts = isect.scene(), {}
  local wall = crowd.on_tiles and isect.box or isect.segment
  for k = 1, #walls, 4 do
    scene:add(-k, wall(walls[k], walls[k + 1], walls[k + 2], walls[k + 3]), WALLS)
  end
  for key = 0, crowd.size - 1 do
    starts[key] = mover_at(crowd, queries[6 * key + 1], queries[6 * key + 2])
    scene:add(key, starts[key], MOVERS)
  end
  return scene, starts
end

local function moving(queries, walls, _, crowd)
  local scene, starts = build_scene(queries, walls, crowd)
  local size, xs, ys = crowd.size, {}, {}
  return function(first, last, _, note_move)
    local sum = 0
    for i = first, last do
      local key, k = i % size, 6 * i
      if i < size then scene:update(key, starts[key], MOVERS) end
      local x, y, count = scene:move(key, queries[k + 4], queries[k + 5], WALLS)
      sum = sum + x + y
      if note_move then
        note_move(i, count > 0, xs[key] or queries[k + 1], ys[key] or queries[k + 2], x, y)
        xs[key], ys[key] = x, y
      end
    end
    return sum
  end
end

-- The way of each mover's middle, as a segment that is built beforehand.
local function casting(queries, walls, _, crowd)
  local scene, ways = build_scene(queries, walls, crowd), {}
  local to_middle = crowd.of_boxes and crowd.radius or 0
  for k = 0, #queries - 1, 6 do
    local x, y = queries[k + 1] + to_middle, queries[k + 2] + to_middle
    ways[#ways + 1] = isect.segment(x, y, x + queries[k + 4], y + queries[k + 5])
  end
  return function(first, last)
    local sum = 0
    for i = first, last do
      local key, _, x, y = scene:cast(ways[i + 1], WALLS)
      if key then sum = sum + x + y end
    end
    return sum
  end
end

return { isect = moving, cast = casting }
