local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local moving = require "spec.support.moving"

local box, rect, circle = isect.box, isect.rect, isect.circle
local capsule, segment, triangle = isect.capsule, isect.segment, isect.triangle
local among, always, roughly = moving.among, moving.always, moving.roughly

local UP = { 0, 1 }
local PLAIN = { up = UP }
local FLOOR = rect(-100, -10, 200, 10)
local RAMP = triangle(0, 0, 48, 0, 48, 20) -- it rises by 5 in 12

-- The position and the ground after so many walks.
local function walked(times, scene, ...)
  local results = { moving.repeated(times, scene, "walk", ...) }
  if scene:get("it").dim == 2 then return results[1], results[2], results[4] end
  return results[1], results[2], results[3], results[5]
end

local function slope_of(degrees)
  return triangle(0, 0, 50, 0, 50, 50 * math.tan(math.rad(degrees)))
end

describe("walk", function()
  it("returns the position, the number of contacts and the ground", function()
    local scene = among({ FLOOR }, rect(0, 5, 2, 2))
    expect(scene:walk("it", 1, -2, PLAIN)).is(1, 3, 0, nil)
    expect(scene:walk("it", { 1, -9 }, PLAIN)).is(2, 0, 1, 1)
    expect(scene:walk("it", 1, 3, PLAIN)).is(3, 3, 0, nil)
    expect(select("#", scene:walk("it", 0, 0, PLAIN))).is(4)
    scene = among({ isect.plane(0, 1, 0, 0) }, capsule(0, 4, 0, 0, 5, 0, 0.5))
    expect(scene:walk("it", 1, -9, 2, { up = { 0, 1, 0 } })).is(1, 0.5, 2, 1, 1)
  end)

  it("knows the ground that it only rests on", function()
    expect(walked(1, among({ FLOOR }, rect(0, 0, 2, 2)), 3, 0, PLAIN)).is(3, 0, 1)
    expect(walked(1, among({ FLOOR }, circle(0, 1, 1)), 0, 0, PLAIN)).is(0, 1, 1)
    expect(walked(1, among({ FLOOR }, circle(0, 3, 1)), 0, -2, PLAIN)).is(0, 1, 1)
    expect(walked(1, among({ FLOOR }, rect(0, 1e-6, 2, 2)), 3, 0, PLAIN)).is(3, 1e-6, nil)
  end)

  it("gives the ground on which it ends, and none past an edge", function()
    local scene = among({ rect(0, -1, 10, 1), rect(10, -1, 10, 1) }, rect(0, 0, 2, 2))
    expect(walked(1, scene, 14, -1, PLAIN)).is(14, 0, 2)
    expect(select(3, walked(1, scene, 14, -1, PLAIN))).is(nil)
  end)

  it("takes neither a wall nor a ceiling for ground", function()
    local scene = among({ rect(5, -50, 1, 100), rect(-50, 9, 100, 1) }, rect(0, 0, 2, 2))
    expect(scene:walk("it", 9, -3, PLAIN)).is(3, -3, 1, nil)
    expect(scene:walk("it", -2, 30, PLAIN)).is(1, 7, 1, nil)
  end)

  it("takes a mask, and the responses of move", function()
    for _, case in ipairs {
      { 0, 8, -8, 0 }, { always "cross", 8, -8, 1 }, { always "bounce", 8, 10, 1 },
      { always "touch", 2, 1, 1, 1 }, { -1, 8, 1, 1, 1 },
    } do
      expect(among({ FLOOR }, circle(0, 4, 1)):walk("it", 8, -12, PLAIN, case[1]))
        .near(case[2], case[3], case[4], case[5])
    end
  end)

  it("mends a start inside the ground, or is stuck", function()
    expect(walked(1, among({ FLOOR }, rect(0, -1, 2, 2)), 3, -1, PLAIN)).is(3, 0, 1)
    local scene = among({ FLOOR }, rect(0, -6, 1, 1))
    expect(scene:walk("it", 3, -1, PLAIN)).is(0, -6, 1, nil)
    expect(moving.contacts(scene)).is("1 stuck")
  end)
end)

describe("a slope", function()
  it("holds a walker that lands on it, to the bit", function()
    for _, case in ipairs {
      { rect(20, 30, 4, 4), 10 }, { circle(20, 30, 12), 20 * 5 / 12 + 13 },
      { capsule(20, 30, 20, 35, 6), 20 * 5 / 12 + 6.5 },
    } do
      local scene = among({ RAMP }, case[1])
      local x, y, ground = walked(1, scene, 0, -99, PLAIN)
      expect(x, y, ground).is(20, roughly(case[2]), 1)
      for frame = 1, 50 do expect(walked(1, scene, 0, -0.37 * frame, PLAIN)).is(x, y, 1) end
    end
  end)

  it("keeps the motion across up whole, uphill and down", function()
    local scene = among({ FLOOR, RAMP }, rect(-10, 0, 4, 4))
    expect(walked(10, scene, 3, -1, PLAIN)).is(20, roughly(10), 2)
    expect(walked(4, scene, -3, -2, PLAIN)).is(8, roughly(5), 2)
    expect(walked(1, scene, -30, -20, PLAIN)).is(-22, 0, 1)
  end)

  it("keeps both parts of that motion in 3D", function()
    local hill = isect.plane(-0.25, 1, -0.5, 0)
    local scene = among({ hill }, box(-1, 0, -1, 0, 2, 0))
    expect(walked(8, scene, 1, -1, 0.5, { up = { 0, 1, 0 } })).is(7, roughly(4), 3, 1)
  end)

  it("is ground up to 50 degrees, or up to the gait's slope", function()
    for _, case in ipairs {
      { 49, true }, { 51, false }, { 29, true, 30 }, { 30, true, 30 }, { 31, false, 30 },
      { 80, true, 90 }, { 1, false, 0 },
    } do
      local gait = { up = UP, slope = case[3] and math.rad(case[3]) }
      local x, y = walked(10, among({ FLOOR, slope_of(case[1]) }, rect(-4, 0, 2, 2)), 1, -1, gait)
      expect(case[1], x, y).is(case[1], roughly(case[2] and 6 or -2),
        roughly(case[2] and 8 * math.tan(math.rad(case[1])) or 0))
    end
  end)

  it("that is too steep never lifts a walker, even without gravity", function()
    local x, y = walked(5, among({ isect.line(0, 0, 5, 12) }, rect(-9, 0, 2, 2)), 4, 0, PLAIN)
    expect(x, y).is(roughly(-2), roughly(0))
  end)

  it("that is too steep lets a walker slide down to the ground", function()
    local scene = among({ FLOOR, triangle(0, 0, 10, 0, 10, 24) }, rect(3, 12, 2, 2))
    -- 13 straight down is 12 along the slope.
    expect(walked(1, scene, 0, -6.5, PLAIN)).is(roughly(3 - 30 / 13), roughly(12 - 72 / 13), nil)
    expect(walked(9, scene, 0, -6.5, PLAIN)).is(roughly(-2), roughly(0), 1)
  end)
end)

describe("a step", function()
  local function over(obstacles, step, mover)
    table.insert(obstacles, 1, FLOOR)
    return walked(10, among(obstacles, mover or rect(-7, 0, 2, 4)), 1, -1, { up = UP, step = step })
  end

  it("is climbed up to the gait's height, which is 0 by default", function()
    expect(over({ rect(0, 0, 50, 1.5) }, 2)).is(3, 1.5, 2)
    expect(over({ rect(0, 0, 50, 2) }, 2)).is(3, 2, 2)
    expect(over({ rect(0, 0, 50, 2.001) }, 2)).is(-2, 0, 1)
    expect(over({ rect(0, 0, 50, 0.001) }, nil)).is(-2, 0, 1)
  end)

  it("does not take the place of a jump", function()
    local scene = among({ FLOOR, rect(0, 0, 50, 2) }, rect(-2, 0, 2, 4))
    expect(walked(1, scene, 1, 5, { up = UP, step = 2 })).is(-2, 5, nil)
  end)

  it("is climbed only if there is room on top", function()
    expect(over({ rect(0, 0, 50, 1), rect(-50, 5, 100, 1) }, 2)).is(3, 1, 2)
    expect(over({ rect(0, 0, 50, 1), rect(-50, 4.9, 100, 1) }, 2)).is(-2, 0, 1)
    expect(over({ rect(0, 0, 50, 1), rect(0, 4.9, 50, 1) }, 2)).is(-2, 0, 1)
  end)

  it("is climbed by a round walker, but no higher one", function()
    expect(over({ rect(0, 0, 50, 0.5) }, 0.5, circle(-7, 1, 1))).is(roughly(3), 1.5, 2)
    expect(over({ rect(0, 0, 50, 2) }, 2, capsule(-7, 1, -7, 3, 1))).is(roughly(3), 3, 2)
    expect(over({ rect(0, 0, 50, 0.8) }, 0.5, circle(-7, 1, 1)))
      .is(roughly(-math.sqrt(0.96)), roughly(1), 1)
  end)

  it("is one of many in a flight of stairs", function()
    local stairs = {}
    for i = 1, 8 do stairs[i] = box(2 * i, 0, -5, 50, i, 5) end
    stairs[9] = isect.plane(0, 1, 0, 0)
    local scene = among(stairs, box(0, 0, 0, 1, 3, 1))
    expect(walked(20, scene, 1, -1, 0.125, { up = { 0, 1, 0 }, step = 1 })).is(20, 8, 2.5, 8)
  end)

  it("is no way up a steep slope, or up a wall in mid-air", function()
    expect(over({ triangle(0, 0, 10, 0, 10, 40) }, 2)).is(roughly(-2), roughly(0), 1)
    local scene = among({ rect(0, -50, 9, 51) }, rect(-3, 0, 2, 4))
    expect(walked(1, scene, 3, 0, { up = UP, step = 2 })).is(-2, 0, nil)
  end)
end)

describe("snap", function()
  local function off_ledge(y, dy, snap)
    local scene = among({ FLOOR, rect(-50, 0, 50, 2) }, rect(-1, y, 2, 2))
    return walked(1, scene, 4, dy, { up = UP, snap = snap })
  end

  it("keeps a walker on ground that falls away by up to that much", function()
    expect(off_ledge(2, 0, 2)).is(3, 0, 1)
    expect(off_ledge(2, 0, 1.9)).is(3, 2, nil)
    expect(off_ledge(2, 0, nil)).is(3, 2, nil)
  end)

  it("leaves alone a walker that goes up, or did not start on ground", function()
    expect(off_ledge(2, 0.25, 9)).is(3, 2.25, nil)
    expect(off_ledge(2.5, 0, 9)).is(3, 2.5, nil)
  end)

  it("keeps a walker on a ramp at each frame of the way down", function()
    local scene = among({ FLOOR, RAMP }, rect(32, 16, 4, 4))
    walked(1, scene, 0, -9, PLAIN)
    for frame = 1, 11 do
      expect(walked(1, scene, -3, 0, { up = UP, snap = 1.5 }))
        .is(32 - 3 * frame, roughly(15 - 1.25 * frame), 2)
    end
  end)
end)

describe("a one-way platform", function()
  local ONE_WAY, SHELF = always "one_way", rect(0, 10, 20, 2)

  it("blocks from above, and bears a walker", function()
    local scene = among({ SHELF }, rect(5, 500, 2, 4))
    expect(scene:walk("it", 1, -1000, PLAIN, ONE_WAY)).is(6, 12, 1, 1)
    expect(moving.contacts(scene)).is("1 one_way")
    expect(walked(5, scene, 1, -1, PLAIN, ONE_WAY)).is(11, 12, 1)
  end)

  it("does not block from below or from the side", function()
    expect(among({ SHELF }, rect(5, 0, 2, 4)):walk("it", 0, 20, PLAIN, ONE_WAY)).is(5, 20, 0, nil)
    expect(among({ SHELF }, rect(-5, 9, 2, 4)):walk("it", 9, 0, PLAIN, ONE_WAY)).is(4, 9, 0, nil)
  end)

  it("neither pushes out nor holds a walker that is in it", function()
    local scene = among({ SHELF }, rect(5, 11.9, 2, 4))
    expect(scene:walk("it", 0, 0, PLAIN, ONE_WAY)).is(5, 11.9, 0, nil)
    expect(scene:walk("it", 0, -20, PLAIN, ONE_WAY)).is(5, 11.9 - 20, 0, nil)
  end)

  it("may be a slanted segment, or a 3D triangle", function()
    local scene = among({ segment(0, 0, 48, 20) }, rect(20, -9, 4, 4))
    expect(walked(1, scene, 0, 40, PLAIN, ONE_WAY)).is(20, 31, nil)
    expect(walked(3, scene, 0, -40, PLAIN, ONE_WAY)).is(20, roughly(10), 1)
    scene = among({ triangle(-9, -9, 5, 9, -9, 5, 0, 9, 5) }, isect.sphere(0, 0, 0, 1))
    expect(walked(1, scene, 0, 0, 9, { up = { 0, 0, 1 } }, ONE_WAY)).is(0, 0, 9, nil)
    expect(walked(1, scene, 0, 0, -9, { up = { 0, 0, 1 } }, ONE_WAY)).is(0, 0, 6, 1)
  end)

  it("is no wall where it is too steep to be ground", function()
    expect(among({ segment(0, 0, 5, 20) }, rect(1, 30, 2, 2)):walk("it", 0, -50, PLAIN, ONE_WAY))
      .is(1, -20, 0, nil)
  end)
end)

describe("a gait", function()
  -- A ball walks up a ramp and onto a step, in the frame of these two directions.
  local function expect_walk_along(onward, up, length_of_up)
    onward, up = isect.point(onward), isect.point(up)
    local function at(x, y) return onward * x + up * y end
    local profile = { at(-50, 0), at(0, 0), at(12, 5), at(20, 5), at(20, 6), at(90, 6) }
    local ground, ball = isect.polyline(profile), isect[up.dim == 2 and "circle" or "sphere"]
    if up.dim == 3 then
      local side, corners = onward:cross(up) * 9, {}
      for i = 1, #profile - 1 do
        local p, q = profile[i], profile[i + 1]
        for _, corner in ipairs { p - side, p + side, q + side, p - side, q + side, q - side } do
          corners[#corners + 1] = corner
        end
      end
      ground = isect.mesh(corners)
    end
    local scene = among({ ground }, ball(at(-10, 5), 2))
    local results = { walked(20, scene, at(2, -1), { up = up * length_of_up, step = 1.25 }) }
    expect(scene:get("it").center:distance(at(30, 8)), results[up.dim + 1]).is(roughly(0), 1)
  end

  it("has its up along any axis, either way, and of any length", function()
    expect_walk_along({ 1, 0 }, { 0, 1 }, 1)
    expect_walk_along({ 1, 0 }, { 0, -1 }, 1e-200)
    expect_walk_along({ 0, -1 }, { -1, 0 }, 1e200)
    expect_walk_along({ 0, 0, -1 }, { 0, 1, 0 }, 3)
    expect_walk_along({ 0, 1, 0 }, { 0, 0, 1 }, 1)
    expect_walk_along({ 0, 1, 0 }, { -1, 0, 0 }, 1)
  end)

  it("may have a slanted up", function()
    expect_walk_along({ 0.8, -0.6 }, { 0.6, 0.8 }, 5)
    expect_walk_along({ 2 / 3, 1 / 3, -2 / 3 }, { 1 / 3, 2 / 3, 2 / 3 }, 3)
  end)

  it("may inherit its fields, and have others", function()
    local hero = setmetatable({ name = "hero" }, { __index = { up = { x = 0, y = 1 }, step = 1 } })
    expect(walked(4, among({ FLOOR, rect(0, 0, 9, 1) }, rect(-3, 0, 2, 2)), 1, -1, hero))
      .is(1, 1, 2)
  end)

  it("names the field that is wrong, and leaves the walker where it was", function()
    local scene = among({ FLOOR }, circle(0, 5, 1))
    for cause, gait in pairs {
      ["gait table expected, got function"] = always "slide",
      ["needs a direction as its up, such as {0, 1}"] = { step = 1 },
      ["up: point expected, got string"] = { up = "y" },
      ["up: finite number expected for y, got NaN"] = { up = { 0, doubles.NAN } },
      ["up: 2D expected, got 3D"] = { up = { 0, 1, 0 } },
      ["up: the direction is zero"] = { up = { 0, 0 } },
      ["above a right angle; it is in radians"] = { up = UP, slope = 45 },
      ["the slope is negative"] = { up = UP, slope = -1 },
      ["the step is negative"] = { up = UP, step = -1 },
      ["the snap is negative"] = { up = UP, snap = -1 },
      ["number expected for step, got string"] = { up = UP, step = "1" },
      ["finite number expected for snap"] = { up = UP, snap = math.huge },
    } do
      expect.bad_argument(4, "walk", cause, function() scene:walk("it", 1, -9, gait) end)
    end
    expect.bad_argument(5, "walk", "'cross', 'one_way', true, false or nil", function()
      scene:walk("it", 1, -9, PLAIN, always "oneway")
    end)
    expect(scene:get("it")).is(circle(0, 5, 1))
  end)
end)
