-- Scenes with one mover in them, under the key "it".
local isect = require "isect"
local expect = require "spec.support.expect"

local moving = {}

-- The obstacles have their places in the list as keys.
function moving.among(obstacles, mover)
  local scene = isect.scene()
  for key, shape in ipairs(obstacles) do scene:add(key, shape) end
  return scene:add("it", mover)
end

function moving.always(response)
  return function() return response end
end

-- Stands for a coordinate after some moves along slanted surfaces, in a world of modest size.
function moving.roughly(value)
  return expect.about(value, 1024)
end

-- Makes the same move or walk so many times, and gives the results of the last.
function moving.repeated(times, scene, method, ...)
  for _ = 2, times do scene[method](scene, "it", ...) end
  return scene[method](scene, "it", ...)
end

-- The other shape and the response of each contact, as "1 slide, 2 cross".
function moving.contacts(scene)
  local words = {}
  while true do
    local contact = { scene:contact(#words + 1) }
    if contact[1] == nil then return table.concat(words, ", ") end
    words[#words + 1] = tostring(contact[1]) .. " " .. contact[#contact]
  end
end

return moving
