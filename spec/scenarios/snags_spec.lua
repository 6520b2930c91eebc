-- The places in a level where a mover with a skin or an epsilon snags, sticks or slips through.
local isect = require "isect"
local expect = require "spec.support.expect"
local moving = require "spec.support.moving"

local unpack = table.unpack or unpack
local rect, circle, segment = isect.rect, isect.circle, isect.segment
local among, roughly, repeated = moving.among, moving.roughly, moving.repeated

-- A tile for each #, with y down, and the corner of the first at the origin.
local function tiles(size, rows)
  local list = {}
  for row, text in ipairs(rows) do
    for column in text:gmatch("()#") do
      list[#list + 1] = isect.box((column - 1) * size, (row - 1) * size, column * size, row * size)
    end
  end
  return list
end

local function position(...)
  local results = { ... }
  results[#results] = nil
  return unpack(results)
end

describe("on tiles, a mover", function()
  it("runs both ways over every seam, from a start flush with one, and jumps", function()
    for _, mover in ipairs {
      rect(2, -9, 6, 9), circle(2, -9, 9), isect.capsule(2, -9, 2, -6, 6),
    } do
      local scene = among(tiles(8, { "############" }), mover)
      for frame = 1, 40 do expect(position(scene:move("it", 2, 3))).is(2 + 2 * frame, -9) end
      expect(position(repeated(3, scene, "move", -24, 0.001))).is(10, -9)
      expect(scene:move("it", 1, -4)).is(11, -13, 0)
    end
  end)

  it("runs over tiles of a tenth, whose seams are rounded", function()
    local scene, x = among(tiles(0.1, { ("#"):rep(60) }), rect(0, -0.25, 0.1, 0.25)), 0
    for _ = 1, 80 do
      x = x + 0.07
      expect(position(scene:move("it", 0.07, 0.03))).is(x, -0.25)
    end
  end)

  it("slides on when its corner lands on a seam", function()
    local floor = tiles(8, { "####" })
    expect(position(among(floor, rect(1, -10, 3, 6)):move("it", 12, 12))).is(13, -6)
    expect(position(among(floor, rect(28, -10, 3, 6)):move("it", -12, 12))).is(16, -6)
  end)

  it("drops down a shaft of its own width, leaning on either side", function()
    local shaft = tiles(8, { "# #", "# #", "# #", "# #", "# #", "###" })
    for _, mover in ipairs { rect(8, 0, 8, 8), circle(12, 4, 4) } do
      local scene, x, y = among(shaft, mover), mover:unpack()
      expect(scene:move("it", 0, 9)).is(x, y + 9, 0)
      expect(position(scene:move("it", -2, 7))).is(x, y + 16)
      expect(position(scene:move("it", 5, 99))).is(x, y + 32)
    end
  end)

  it("enters a gap of its own height, past corners in line with its sides", function()
    expect(among(tiles(8, { "  #", "", "  #" }), rect(0, 8, 5, 8)):move("it", 40, 0)).is(40, 8, 0)
  end)

  it("does not slip between two that meet at a corner", function()
    expect(position(among(tiles(8, { " #", "# " }), rect(0, 0, 1, 1)):move("it", 99, 99))).is(7, 7)
  end)

  it("that spawns in the floor across seams is lifted, not shoved aside", function()
    expect(position(among(tiles(8, { "#####" }), rect(15.5, -7, 9, 10)):move("it", 0, 0)))
      .is(15.5, -10)
  end)
end)

describe("a ball", function()
  it("is stopped by a wall of no thickness, at any speed", function()
    for exponent = 1, 300, 13 do
      local scene = among({ segment(-3, -1, -3, 1) }, circle(0, 0, 0.125))
      expect(scene:move("it", -10 ^ exponent, 0)).is(-2.875, 0, 1)
    end
  end)

  it("takes the same path along a slanted wall, whole or in pieces", function()
    local pieces, corners = {}, {}
    for i = -2, 12 do pieces[#pieces + 1] = segment(12 * i, 5 * i, 12 * i + 12, 5 * i + 5) end
    for i = -2, 13 do corners[#corners + 1] = { 12 * i, 5 * i } end
    for _, wall in ipairs { { segment(-24, -10, 156, 65) }, pieces, { isect.polyline(corners) } } do
      local scene = among(wall, circle(-5, 12, 13))
      for frame = 1, 30 do -- 3.25 along x is 3 along the wall
        expect(position(scene:move("it", 3.25, 0)))
          .is(roughly(-5 + frame * 36 / 13), roughly(12 + frame * 15 / 13))
      end
    end
  end)

  -- Its center rests where its radius is the sine of half the angle, times the way to the tip.
  for name, side in pairs { ["wide corner"] = { 24, 7, 25 }, ["narrow wedge"] = { 11, 60, 61 } } do
    it("comes to rest in a " .. name .. ", and leaves it again", function()
      local across, along, length = side[1], side[2], side[3]
      local walls = isect.polyline { -across, along, 0, 0, across, along }
      local scene = among({ walls }, circle(1, 50, 2))
      local x, y = repeated(4, scene, "move", -0.5, -70)
      expect(x, y).is(roughly(0), roughly(2 * length / across))
      expect(position(repeated(20, scene, "move", -0.5, -70))).is(x, y)
      expect(scene:move("it", 0, 3)).is(x, y + 3, 0)
    end)
  end

  it("rests exactly on a box that is vastly wider", function()
    local scene = among({ isect.box(-4e4, -4e4, -2, 4e4, 4e4, 0) }, isect.sphere(-11, 5, 1, 0.0137))
    expect(repeated(3, scene, "move", 0, 0, -7)).is(-11, 5, 0.0137, 1)
  end)

  it("runs along the bottom of a gutter", function()
    local gutter = { isect.plane(0, 5, 12, 0), isect.plane(0, -5, 12, 0) }
    local scene = among(gutter, isect.sphere(0, -2, 30, 6))
    expect(position(scene:move("it", 3, 0, -90))).is(roughly(3), roughly(0), roughly(6.5))
    expect(position(repeated(25, scene, "move", -1, 0, -2)))
      .is(roughly(-22), roughly(0), roughly(6.5))
  end)
end)

describe("on a floor of triangles, a mover", function()
  local vertices, indices = {}, {}
  for y = 0, 8 do
    for x = 0, 8 do
      vertices[#vertices + 1] = { 2 * x, 2 * y, 0 }
      local here = #vertices
      if x < 8 and y < 8 then
        indices[#indices + 1] = { here, here + 1, here + 9 }
        indices[#indices + 1] = { here + 1, here + 10, here + 9 }
      end
    end
  end

  it("feels no edge or vertex, along them or across", function()
    for _, mover in ipairs {
      isect.capsule(14, 2, 0.75, 14, 2, 2, 0.75), isect.box(14, 2, 0, 15, 3, 2),
    } do
      local scene, _, _, z = among({ isect.mesh(vertices, indices) }, mover), mover:unpack()
      expect(position(repeated(24, scene, "move", -0.5, 0.5, -0.3))).is(2, 14, z)
      expect(position(repeated(12, scene, "move", 0, -1, -0.3))).is(2, 2, z)
      expect(position(repeated(6, scene, "move", 2, 2, -5))).is(14, 14, z)
    end
  end)
end)
