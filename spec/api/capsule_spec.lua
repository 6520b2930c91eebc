local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"

local P, capsule, segment, ray = isect.point, isect.capsule, isect.segment, isect.ray

describe("a capsule", function()
  local pill = capsule(0, 0, 4, 0, 1)

  it("has two ends and a radius, and is no path or ball", function()
    local post = capsule({ 1, 2, 3 }, { 4, 5, 6 }, 7)
    expect(post.p0, post.p1, post.radius).is(P(1, 2, 3), P(4, 5, 6), 7)
    expect(post.center, post.direction, post.at).is(nil, nil, nil)
    expect(tostring(pill)).is("isect.capsule({0, 0}, {4, 0}, 1)")
    expect.bad_argument(1, "cast", "got capsule", function() isect.cast(pill, P(0, 0)) end)
  end)

  it("refuses a negative radius, none, and two dimensions", function()
    expect.bad_argument(5, "capsule", "negative", function() capsule(0, 0, 1, 1, -1) end)
    expect.bad_argument(3, "capsule", "negative", function() capsule({ 0, 0 }, { 1, 1 }, -1) end)
    expect.bad_argument(5, "capsule", "number", function() capsule(0, 0, 1, 1) end)
    expect.bad_argument(7, "capsule", "number", function() capsule(0, 0, 0, 1, 1, 1) end)
    expect.bad_argument(2, "capsule", "3D", function() capsule({ 0, 0 }, { 1, 1, 1 }, 1) end)
    expect.error(function() capsule(0, 0, 1, 1, 1):set(0, 0, 0, 1, 1, 1, 1) end, "2D", "3D")
  end)

  it("has bounds that hold all of it", function()
    expect(capsule(4, 0, 0, 3, 1):bounds()).near(isect.box(-1, -1, 5, 4))
    local bounds = capsule(1, 1, 1, 2, 2, 2, 1e-20):bounds()
    expect(bounds.min.x < 1, bounds.max.z > 2).is(true, true)
    expect.error(function() capsule(0, 0, 1e308, 0, 1e308):bounds() end, "too large")
  end)

  it("contains its slanted side and its round ends, and nothing a hair outside", function()
    local slanted = capsule(0, 0, 8, 6, 5)
    for _, rim in ipairs { P(1, 7), P(11, 10), P(8, 11) } do
      expect(slanted:contains(rim), slanted:contains(rim.x, doubles.above(rim.y))).is(true, false)
    end
  end)

  it("touches one that lies along it, and misses one a hair thinner", function()
    local slanted, thinner = capsule(0, 0, 8, 6, 5), capsule(-6, 8, 2, 14, doubles.below(5))
    expect(slanted:intersects(capsule(-6, 8, 2, 14, 5)), slanted:intersects(thinner))
      .is(true, false)
    expect(slanted:distance(thinner), slanted:intersects(thinner, 2 ^ -50))
      .is(expect.about(2 ^ -50), true)
  end)

  it("rests on a floor, upright or lying", function()
    for _, floor in ipairs {
      isect.plane(0, 0, 1, 0), isect.box(-9, -9, -1, 9, 9, 0),
      isect.triangle(-9, -9, 0, 9, -9, 0, 0, 9, 0),
    } do
      for _, top in ipairs { P(0, 0, 3), P(2, 1, 1) } do
        expect(capsule({ 0, 0, 1 }, top, 1):distance(floor)).is(0)
        expect(capsule({ 0, 0, 1 }, top, doubles.below(1)):distance(floor))
          .is(expect.about(2 ^ -53))
      end
    end
  end)

  it("has its closest points on its surface, with no parameter", function()
    local log = capsule(-4, 0, 0, 4, 0, 0, 1)
    expect(log:closest(capsule(0, -4, 3, 0, 4, 3, 1))).near(P(0, 0, 1), P(0, 0, 2), nil, nil)
    expect(segment(2, -1, 5, 2, 3, 5):closest(log)).near(P(2, 0, 5), P(2, 0, 1), 0.25, nil)
  end)

  it("is hit on its side, on an end, and from inside", function()
    expect(ray(2, 5, 0, -1):cast(pill)).near(4, 2, 1, 0, 1, nil)
    expect(ray(9, 0, -1, 0):cast(pill)).near(4, 5, 0, 1, 0, nil)
    expect(ray(2, 0, 0, 1):cast(pill)).near(0, 2, 0, 0, -1, nil)
    expect(ray(20, 3, 4, -1, 0, 0):cast(capsule(0, 0, 0, 4, 0, 0, 13)))
      .near(4, 16, 3, 4, 12 / 13, 3 / 13, 4 / 13)
  end)

  it("is grazed along its side, and missed a hair above", function()
    expect(ray(-3, 1, 1, 0):cast(pill)).near(3, 0, 1, 0, 1)
    expect(ray(-3, doubles.above(1), 1, 0):cast(pill)).is(nil)
  end)

  it("cuts a chord, a side or a point from a path", function()
    expect(ray(-9, 3, 1, 0):intersect(capsule(0, 0, 4, 0, 5))).near(segment(-4, 3, 8, 3), 5, nil)
    expect(isect.line(9, 1, 8, 1):clip(pill)).near({ segment(4, 1, 0, 1) })
    expect(pill:intersect(segment(5, -1, 5, 3))).near(P(5, 0), nil, 0.25)
  end)

  it("acts as a segment if it has no radius, and as a ball if it has no length", function()
    local wire, ball = capsule(0, 0, 4, 0, 0), capsule(0, 0, 0, 0, 5)
    expect(segment(1, -1, 1, 1):intersect(wire)).near(P(1, 0), 0.5, nil)
    expect(wire:contains(4, 0), wire:contains(2, doubles.SMALLEST)).is(true, false)
    expect(ray(-9, 3, 1, 0):cast(ball)).near(5, -4, 3, -0.8, 0.6)
    expect(ball:distance { 6, 8 }).near(5)
  end)
end)
