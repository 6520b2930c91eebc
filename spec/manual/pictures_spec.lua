-- The pictures of moves in the manual are what their example draws.
local expect = require "spec.support.expect"
local script = require "spec.support.script"

describe("the picture", function()
  for _, name in ipairs { "slide", "touch", "bounce", "cross", "walk" } do
    it("of a " .. name .. " is up to date", function()
      local file = assert(io.open("docs/moving/" .. name .. ".svg", "rb"))
      local kept = file:read("*a")
      file:close()
      expect(script.run("docs/examples/moves.lua", name)).is(0, kept)
    end)
  end
end)
