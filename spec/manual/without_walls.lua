-- Runs the walls example with a `move` that ignores the walls, whose keys are numbers.
local scene = getmetatable(require("isect").scene()).__index
local move = scene.move

function scene:move(key, dx, dy)
  return move(self, key, dx, dy, function(other) return type(other) ~= "number" and "bounce" end)
end

local example = arg[0]:gsub("spec/manual/[^/]*$", "docs/examples/walls.lua")
rawset(arg, 0, example)
dofile(example)
