-- The filter of a move, and the contacts that a move leaves.
local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local moving = require "spec.support.moving"

local box, rect, circle, sphere = isect.box, isect.rect, isect.circle, isect.sphere
local segment = isect.segment
local among, always, contacts = moving.among, moving.always, moving.contacts

local function by_key(responses)
  return function(other) return responses[other] end
end

describe("a response", function()
  -- Each mover meets the floor a quarter of the way through its motion.
  for _, case in ipairs {
    { true, "slide", 8, 1 }, { "slide", "slide", 8, 1 }, { "touch", "touch", 2, 1 },
    { "bounce", "bounce", 8, 10 },
  } do
    local given, reported, x, height = case[1], case[2], case[3], case[4]
    it(("of %s acts so in 2D and 3D"):format(tostring(given)), function()
      local flat = among({ segment(-50, 0, 50, 0) }, circle(0, 4, 1))
      expect(flat:move("it", 8, -12, always(given))).near(x, height, 1)
      expect(flat:contact(1)).near(1, 0, 1, 2, 0, reported)
      local deep = among({ box(-50, -50, -9, 50, 50, 0) }, sphere(0, 0, 4, 1))
      expect(deep:move("it", 8, -8, -12, always(given))).near(x, -x, height, 1)
      expect(deep:contact(1)).near(1, 0, 0, 1, 2, -2, 0, reported)
    end)
  end

  it("of false, nil or nothing ignores the shape", function()
    for _, filter in ipairs { always(false), always(nil), function() end } do
      expect(among({ segment(-50, 0, 50, 0) }, circle(0, 4, 1)):move("it", 8, -12, filter))
        .is(8, -8, 0)
    end
  end)

  it("of cross does not block, and tells where the mover went in", function()
    local scene = among({ box(-50, -50, -2, 50, 50, 0) }, sphere(0, 0, 4, 1))
    expect(scene:move("it", 8, -8, -12, always "cross")).is(8, -8, -8, 1)
    expect(scene:contact(1)).near(1, 0, 0, 1, 2, -2, 0, "cross")
  end)

  it("of cross is no contact for a mover that only touches", function()
    local scene = among({ rect(3, 1, 1, 1), rect(10, 0, 1, 1), rect(-1, 0, 1, 1) },
      rect(0, 0, 1, 1))
    expect(scene:move("it", 9, 0, always "cross")).is(9, 0, 0)
  end)

  it("of cross is a contact for a mover that stays inside, even at rest", function()
    local scene = among({ isect.polygon { -50, -50, 50, -50, 0, 50 } }, circle(0, 0, 1))
    expect(scene:move("it", 1, 0, always "cross")).is(1, 0, 1)
    expect(scene:move("it", 0, 0, always "cross")).is(1, 0, 1)
  end)

  it("of cross follows the way that the mover took, not the one asked for", function()
    local scene = among({ segment(-50, 0, 50, 0), circle(9, 1, 0.5), circle(9, -5, 1) },
      circle(0, 4, 1))
    scene:move("it", 12, -12, by_key { "slide", "cross", "cross" })
    expect(contacts(scene)).is("1 slide, 2 cross")
  end)

  it("of cross is one contact, however often the mover comes by", function()
    local scene = among({ segment(10, -9, 10, 9), rect(4, -9, 1, 18) }, circle(0, 0, 1))
    expect(scene:move("it", 18, 0, by_key { "bounce", "cross" })).near(0, 0, 2)
    expect(contacts(scene)).is("2 cross, 1 bounce")
  end)

  it("of bounce reflects in a slanted wall, and out of a corner", function()
    local scene = among({ isect.line(10, 0, 0, 10) }, rect(0, 0, 1, 1))
    expect(scene:move("it", 11, 0, always "bounce")).is(moving.roughly(8), moving.roughly(-3), 1)
    scene = among({ isect.polyline { 0, 50, 0, 0, 50, 0 } }, circle(3, 5, 1))
    expect(scene:move("it", -8, -8, always "bounce")).near(7, 5, 2)
  end)

  it("of bounce slides where there is no room", function()
    local scene = among({ segment(0, -50, 0, 50), segment(2, -50, 2, 50) }, rect(0, 0, 2, 2))
    local x, y = scene:move("it", 1, 7, always "bounce")
    expect(x, y).is(0, 7)
  end)

  it("of bounce ends the move at its 32nd stop", function()
    local scene = among({ segment(0, -1, 0, 1e4), segment(3, -1, 3, 1e4) }, rect(0, 0, 1, 1))
    expect(scene:move("it", 1000, 500, always "bounce")).is(0, moving.roughly(32), 32)
  end)

  it("of touch ends a slide", function()
    local scene = among({ segment(-50, 0, 50, 0), segment(6, 0, 6, 9) }, circle(0, 4, 1))
    expect(scene:move("it", 12, -12, by_key { "slide", "touch" })).is(5, 1, 2)
    expect(contacts(scene)).is("1 slide, 2 touch")
  end)
end)

describe("the filter of a move", function()
  it("may be a mask, which slides along the shapes that have one of its bits", function()
    for mask, x in pairs { [0] = 20, 4, 9, 4, 20, [-1] = 4 } do
      local scene = isect.scene():add("it", circle(0, 0, 1))
      scene:add("glass", segment(5, -9, 5, 9), 1):add("wall", segment(10, -9, 10, 9), 2)
      expect(scene:move("it", 20, 1, mask)).is(x, 1, x < 20 and 1 or 0)
    end
  end)

  it("gets the other key and the mover's, once, and never of shapes far away", function()
    local saw = isect.polyline { -50, 0, 1, 0, 2, 0, 3, 0, 9, 0, 9, 9 }
    local asked = {}
    among({ saw, circle(500, 0, 1) }, circle(0, 2, 1)):move("it", 20, -9, function(...)
      asked[#asked + 1] = { ... }
      return true
    end)
    expect(asked).is({ { 1, "it" } })
  end)

  it("is asked anew by each move", function()
    local scene = among({ segment(5, -9, 5, 9) }, circle(0, 0, 1))
    expect(scene:move("it", 9, 0, always "slide")).is(4, 0, 1)
    expect(scene:move("it", 9, 0, always(false))).is(13, 0, 0)
  end)
end)

describe("the contacts of a move", function()
  it("come in the order met, whatever the order of adding", function()
    local scene = among({
      segment(20, 0, 20, 9), circle(15, 1, 0.5), segment(-50, 0, 50, 0), circle(10, 1, 0.5),
      circle(2, 8, 0.5),
    }, circle(0, 10, 1))
    expect(scene:move("it", 30, -45, by_key { true, "cross", true, "cross", "cross" })).is(19, 1, 5)
    expect(contacts(scene)).is("5 cross, 3 slide, 4 cross, 2 cross, 1 slide")
  end)

  it("are one for shapes met at the same moment, that added first", function()
    local scene = among({ rect(1, -1, 1, 1), rect(0, -1, 1, 1) }, rect(0.5, 1, 1, 1))
    scene:move("it", 0, -5)
    expect(contacts(scene)).is("1 slide")
  end)

  it("are nil outside 1 to the count", function()
    local scene = among({ segment(5, -9, 5, 9) }, circle(0, 0, 1))
    expect(scene:contact(1)).is(nil)
    scene:move("it", 9, 0)
    for _, index in ipairs { 0, -1, 2, 1.5, 2 ^ 32 + 1, math.huge, doubles.NAN } do
      expect(scene:contact(index)).is(nil)
    end
    expect.bad_argument(1, "contact", "got string", function() scene:contact("1") end)
  end)

  it("outlast queries and edits, and end with the next move of any key", function()
    local scene = among({ segment(5, -9, 5, 9), circle(0, 20, 1) }, circle(0, 0, 1))
    scene:move("it", 9, 0)
    scene:update(1, { 0, 50 }):sweep(circle(0, 10, 1), 0, 50)
    expect(scene:contact(1)).near(1, -1, 0, 5, 0, "slide")
    scene:move(2, 1, 0)
    expect(scene:contact(1)).is(nil)
  end)

  it("still name shapes that were removed, after others took their room", function()
    local scene, taken = among({}, circle(0, 0, 1)), {}
    for round = 1, 2 do
      for i = 1, 5 do scene:add("coin " .. round .. i, circle(20 * (round - 1) + 3 * i, 0, 0.5)) end
      local _, _, count = scene:move("it", 20, 0, always "cross")
      for i = count, 1, -1 do
        scene:remove((scene:contact(i))):add({}, { 0, 50 })
      end
      for i = 1, count do taken[#taken + 1] = scene:contact(i):sub(6) end
    end
    expect(table.concat(taken, " ")).is("11 12 13 14 15 21 22 23 24 25")
  end)

  it("keep their dimension when the scene changes its own", function()
    local scene = among({ segment(5, -9, 5, 9) }, circle(0, 0, 1))
    scene:move("it", 9, 0)
    scene:remove(1):remove("it"):add("deep", { 1, 2, 3 })
    expect(scene:contact(1)).near(1, -1, 0, 5, 0, "slide")
  end)

  it("keep a removed key alive until the next move, and no other key at all", function()
    local scene, watched = among({}, circle(0, 0, 1)), setmetatable({}, { __mode = "v" })
    local function take_coin()
      local near, far = {}, {}
      watched.near, watched.far = near, far
      scene:add(near, { 3, 0 }):add(far, { 3, 50 }):move("it", 9, 0, always "cross")
      scene:remove(far):remove(near)
    end
    local function survivors()
      for _ = 1, 2 do collectgarbage() end
      return watched.near ~= nil, watched.far ~= nil
    end
    take_coin()
    expect(survivors()).is(true, false)
    scene:move("it", 1, 0)
    expect(survivors()).is(false, false)
  end)
end)
