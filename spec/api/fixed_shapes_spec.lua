local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"

local unpack = table.unpack or unpack
local P = isect.point

-- A constructor, its kind and dimension, and its arguments.
local FORMS = {
  { "segment", "segment", 2, { { 1, 2 }, { 3, 5 } } },
  { "segment", "segment", 3, { { 1, 2, 3 }, { 4, 6, 8 } } },
  { "ray", "ray", 2, { { 1, 2 }, { 3, 5 } } },
  { "ray", "ray", 3, { { 1, 2, 3 }, { 4, 6, 8 } } },
  { "ray_through", "ray", 2, { { 1, 2 }, { 3, 5 } } },
  { "ray_through", "ray", 3, { { 1, 2, 3 }, { 4, 6, 8 } } },
  { "line", "line", 2, { { 1, 2 }, { 3, 5 } } },
  { "line", "line", 3, { { 1, 2, 3 }, { 4, 6, 8 } } },
  { "line_along", "line", 2, { { 1, 2 }, { 3, 5 } } },
  { "line_along", "line", 3, { { 1, 2, 3 }, { 4, 6, 8 } } },
  { "plane", "plane", 3, { { 1, 2, 3 }, { 4, 6, 8 } } },
  { "plane", "plane", 3, { 1, 2, 3, 4 } },
  { "plane_through", "plane", 3, { { 1, 2, 3 }, { 4, 6, 8 }, { 7, 1, 2 } } },
  { "triangle", "triangle", 2, { { 1, 2 }, { 3, 5 }, { 7, 1 } } },
  { "triangle", "triangle", 3, { { 1, 2, 3 }, { 4, 6, 8 }, { 7, 1, 2 } } },
  { "box", "box", 2, { { 1, 2 }, { 3, 5 } } },
  { "box", "box", 3, { { 1, 2, 3 }, { 4, 6, 8 } } },
  { "rect", "box", 2, { 0.1, 0.7, 0.2, 0.1 } },
  { "circle", "circle", 2, { { 1, 2 }, 3 } },
  { "sphere", "sphere", 3, { { 1, 2, 3 }, 4 } },
  { "capsule", "capsule", 2, { { 1, 2 }, { 3, 5 }, 7 } },
  { "capsule", "capsule", 3, { { 1, 2, 3 }, { 4, 6, 8 }, 7 } },
}

local function flatten(arguments, factor)
  local numbers = {}
  for _, argument in ipairs(arguments) do
    for _, number in ipairs(type(argument) == "table" and argument or { argument }) do
      numbers[#numbers + 1] = number * factor
    end
  end
  return numbers
end

local function rebuild(shape)
  return assert((loadstring or load)("local isect = ...; return " .. tostring(shape)))(isect)
end

for _, form in ipairs(FORMS) do
  local name, kind, dim, arguments = unpack(form)
  local make, numbers, doubled = isect[name], flatten(arguments, 1), flatten(arguments, 2)

  describe(("%s of %d numbers"):format(name, #numbers), function()
    local shape
    before_each(function() shape = make(unpack(arguments)) end)

    it("knows its kind and dimension", function()
      expect(type(shape), shape.kind, shape.dim).is("userdata", kind, dim)
    end)

    it("takes and gives back its numbers flat", function()
      assert.is_true(shape == make(unpack(numbers)))
      expect(shape:unpack()).is(unpack(numbers))
    end)

    it("differs from one with any number changed by a hair", function()
      for i = 1, #numbers do
        local changed = { unpack(numbers) }
        changed[i] = doubles.above(changed[i])
        assert.is_false(shape == make(unpack(changed)))
      end
    end)

    it("is changed in place by set, with numbers or points", function()
      shape:set(unpack(doubled))
      expect(shape).is(make(unpack(doubled)))
      shape:set(unpack(arguments))
      shape:set(shape:unpack())
      expect(shape).is(make(unpack(numbers)))
    end)

    it("is left as it was by a set that fails", function()
      local wrong = { unpack(doubled) }
      wrong[#wrong] = doubles.NAN
      expect.error(function() shape:set(unpack(wrong)) end, "'set'", "NaN")
      expect.error(function() shape:set(unpack(doubled, 1, #doubled - 1)) end, "'set'")
      expect(shape:unpack()).is(unpack(numbers))
    end)

    it("is rebuilt bit for bit by its tostring", function()
      for _, factor in ipairs { 1, 0.1, 1 / 3, 1e-310, 1e17, 1e300 } do
        local scaled = make(unpack(flatten(arguments, factor)))
        expect(rebuild(scaled)).is(scaled)
      end
    end)

    it("names the number that is NaN, infinite or no number", function()
      for i = 1, #numbers do
        for cause, value in pairs { NaN = doubles.NAN, infinite = -math.huge, string = "1" } do
          local wrong = { unpack(numbers) }
          wrong[i] = value
          expect.bad_argument(i, name, cause, function() make(unpack(wrong)) end)
        end
      end
    end)

    it("has no fields to assign, and nil for unknown ones", function()
      expect.error(function() shape.kind = "other" end)
      expect.error(function() shape.owner = "me" end)
      expect(shape.owner, shape[true], shape.kind).is(nil, nil, kind)
    end)
  end)
end

describe("a segment, ray or line", function()
  it("given by two points has them, and their difference as its direction", function()
    for _, make in ipairs { isect.segment, isect.ray_through, isect.line } do
      local path = make({ 1, 2, 3 }, { 5, 2, -5 })
      expect(path.p0, path.p1, path.direction).is(P(1, 2, 3), P(5, 2, -5), P(4, 0, -8))
      expect(path:at(0), path:at(0.25), path:at(1)).is(P(1, 2, 3), P(2, 2, 1), P(5, 2, -5))
    end
  end)

  it("given by a direction keeps its length, and has p1 one step on", function()
    for _, make in ipairs { isect.ray, isect.line_along } do
      local path = make({ 1, 2 }, { 30, 40 })
      expect(path.p0, path.p1, path.direction).is(P(1, 2), P(31, 42), P(30, 40))
      expect(path:at(2), path:at(-1)).is(P(61, 82), P(-29, -38))
    end
  end)

  it("rounds the result of at once", function()
    expect(isect.segment(0.1, 0, 0.7, 0):at(0.4)).is(P(0.34, 0)) -- 0.33999999999999997 in steps
    expect(isect.segment(1e20, 0, 1, 0):at(1)).is(P(1, 0))
  end)

  it("keeps a direction too small to move its origin", function()
    local ray = isect.ray({ 1e20, 1e20 }, { 1, 0 })
    expect(ray.p1, ray.direction).is(ray.p0, P(1, 0))
    expect(ray:contains(2e20, 1e20), ray:contains(0, 1e20)).is(true, false)
  end)

  it("may span more than a double holds, but then has no direction to read", function()
    local span = isect.segment(-doubles.LARGEST, 0, doubles.LARGEST, 0)
    expect(span:at(0.5)).is(P(0, 0))
    expect.error(function() return span.direction end, "too large")
    expect.error(function() return span:at(2) end, "too large")
    expect.error(function() return isect.ray(1e308, 0, 1e308, 0).p1 end, "too large")
  end)

  it("needs a direction, unless it is a segment", function()
    for _, name in ipairs { "ray", "line_along" } do
      expect.bad_argument(2, name, "zero", function() isect[name]({ 1, 2 }, { 0, 0 }) end)
    end
    for _, name in ipairs { "ray_through", "line" } do
      expect.bad_argument(2, name, "zero", function() isect[name]({ 1, 2 }, { 1, 2 }) end)
    end
    expect(isect.segment(1, 2, 1, 2).direction).is(P(0, 0))
  end)

  it("keeps its dimension through set", function()
    local flat, deep = isect.segment(0, 0, 1, 1), isect.segment(0, 0, 0, 1, 1, 1)
    expect.error(function() flat:set({ 0, 0, 0 }, { 1, 1, 1 }) end, "2D")
    expect.error(function() flat:set(0, 0, 0, 1, 1, 1) end, "'set'")
    expect.error(function() deep:set(0, 0, 1, 1) end, "'set'")
  end)

  it("gives fields that a later set leaves alone", function()
    local path = isect.segment(1, 2, 3, 4)
    local start = path.p0
    path:set(5, 6, 7, 8)
    expect(start, path.p0).is(P(1, 2), P(5, 6))
  end)
end)

describe("a plane", function()
  it("from a point and a normal keeps both as given", function()
    local plane = isect.plane({ 1, 2, 3 }, { 0, 10, 20 })
    expect(plane.point, plane.normal).is(P(1, 2, 3), P(0, 10, 20))
    expect(plane:coefficients()).is(0, 10, 20, -80)
  end)

  it("rounds its last coefficient once", function()
    expect(isect.plane({ 1e20, 1, -1e20 }, { 1, 1, 1 }):coefficients()).is(1, 1, 1, -1)
    expect(isect.plane({ 0, 0, 0 }, { 1, 1, 1 }):coefficients()).is(1, 1, 1, 0)
  end)

  it("from an equation has the point nearest the origin", function()
    local plane = isect.plane(1, 2, 2, -3)
    expect(plane.point, plane.normal).is(P(1 / 3, 2 / 3, 2 / 3), P(1, 2, 2))
    expect(plane:coefficients()).is(1, 2, 2, -3)
  end)

  it("raises for a field too large for a double, and still has the others", function()
    local remote = isect.plane(1e-300, 0, 0, 1e300)
    expect.error(function() return remote.point end, "too large")
    expect(remote.normal).is(P(1e-300, 0, 0))
    local steep = isect.plane({ 1e300, 0, 0 }, { 1e300, 0, 0 })
    expect.error(function() return steep:coefficients() end, "too large")
    expect(steep.normal).is(P(1e300, 0, 0))
  end)

  it("takes either form in set", function()
    local plane = isect.plane(0, 0, 1, 5)
    plane:set({ 1, 2, 3 }, { 1, 0, 0 })
    expect(plane).is(isect.plane(1, 2, 3, 1, 0, 0))
    plane:set(0, 1, 0, 7)
    expect(plane).is(isect.plane(0, 1, 0, 7))
  end)

  it("needs a normal, and three dimensions", function()
    expect.bad_argument(2, "plane", "zero", function() isect.plane({ 1, 2, 3 }, { 0, 0, 0 }) end)
    expect.error(function() isect.plane(0, 0, 0, 1) end, "'plane'", "zero")
    expect.bad_argument(1, "plane", "3D", function() isect.plane({ 0, 0 }, { 0, 1 }) end)
  end)

  describe("through three points", function()
    it("has their cross product as its normal", function()
      local plane = isect.plane_through({ 1, 1, 5 }, { 3, 1, 5 }, { 1, 4, 5 })
      expect(plane.point, plane.normal).is(P(1, 1, 5), P(0, 0, 6))
      expect(plane:coefficients()).is(0, 0, 6, -30)
    end)

    it("contains them, however awkward they are", function()
      local random = new_random(1)
      for _ = 1, 100 do
        local p, q, r = random:point(3, 1e-3), random:point(3, 1), random:point(3, 1e9)
        local plane = isect.plane_through(p, q, r)
        expect(plane:side(p), plane:side(q), plane:side(r)).is(0, 0, 0)
      end
    end)

    it("rescales a normal below 2^-64 or from 2^64 on", function()
      local function coefficients(width, depth)
        return isect.plane_through({ 0, 0, 2 }, { width, 0, 2 }, { 0, depth, 2 }):coefficients()
      end
      expect(coefficients(2 ^ 32, 3 * 2 ^ 30)).is(0, 0, 3 * 2 ^ 62, -3 * 2 ^ 63)
      expect(coefficients(2 ^ 32, 2 ^ 32)).is(0, 0, 1, -2)
      expect(coefficients(2 ^ -32, 2 ^ -32)).is(0, 0, 2 ^ -64, -2 ^ -63)
      expect(coefficients(2 ^ -32, 3 * 2 ^ -34)).is(0, 0, 1.5, -3)
      expect(coefficients(2 ^ 1000, -3 * 2 ^ 1000)).is(0, 0, -1.5, 3)
      expect(coefficients(doubles.SMALLEST, doubles.SMALLEST)).is(0, 0, 1, -2)
    end)

    it("refuses collinear points, but not ones a hair off a line", function()
      expect.error(function() isect.plane_through(0, 0, 0, 1, 1, 1, 3, 3, 3) end, "collinear")
      expect.error(function() isect.plane_through(1, 2, 3, 1, 2, 3, 4, 5, 6) end, "collinear")
      expect(isect.plane_through(0, 0, 0, 1, 1, 1, 3, 3, doubles.above(3)).normal)
        .is(P(2 ^ -51, -2 ^ -51, 0))
    end)
  end)
end)

describe("a triangle", function()
  it("lists its corners as given", function()
    expect(isect.triangle(5, 6, 1, 2, 3, 4):corners()).is({ P(5, 6), P(1, 2), P(3, 4) })
    expect(isect.triangle({ 0, 0, 1 }, { 0, 0, 1 }, { 2, 0, 0 }):corners())
      .is({ P(0, 0, 1), P(0, 0, 1), P(2, 0, 0) })
  end)
end)

describe("a box", function()
  it("has a middle and a size", function()
    local box = isect.box(1, 2, -3, 4, 2, 3)
    expect(box.middle, box.size).is(P(2.5, 2, 0), P(3, 0, 6))
    expect(isect.rect(4, 4, -2, 6).middle, isect.rect(4, 4, -2, 6).size).is(P(3, 7), P(2, 6))
  end)

  it("keeps the size that a rect was given, though its corner is rounded", function()
    expect(isect.rect(0.1, 1e17, 0.2, 1).size).is(P(0.2, 1))
  end)

  it("has a middle where the sum of its corners overflows, or halves of them vanish", function()
    expect(isect.box(2 ^ 1023, 5e-324, 1.5 * 2 ^ 1023, 5e-324).middle)
      .is(P(1.25 * 2 ^ 1023, 5e-324))
    expect.error(function() return isect.box(-1e308, 0, 1e308, 0).size end, "'size'", "too large")
  end)

  it("takes opposite corners in any order", function()
    local box = isect.box({ 4, 1, 9 }, { 2, 3, 5 })
    expect(box.min, box.max).is(P(2, 1, 5), P(4, 3, 9))
    box:set(box:unpack())
    expect(box.min, box.max).is(P(2, 1, 5), P(4, 3, 9))
    expect(rebuild(box)).is(box)
  end)

  it("points to rect when its flat numbers look like a position and a size", function()
    expect.error(function() isect.box(100, 100, 32, 32) end, "'box'", "rect")
    expect.error(function() isect.box(0, 0, 1, 1):set(0, 100, 32, 32) end, "rect")
  end)

  it("from rect adds the size in plain doubles, which may be negative", function()
    local box = isect.rect(0.1, 5, 0.2, -3)
    expect(box.min, box.max).is(P(0.1, 2), P(0.1 + 0.2, 5))
    expect(box:unpack()).is(0.1, 5, 0.2, -3)
    expect.error(function() isect.rect(1e308, 0, 1e308, 1) end, "too large")
  end)
end)

describe("a circle or sphere", function()
  it("has a center and a radius, which may be zero", function()
    local circle, sphere = isect.circle({ 1, 2 }, 0), isect.sphere(1, 2, 3, 4)
    expect(circle.center, circle.radius).is(P(1, 2), 0)
    expect(sphere.center, sphere.radius).is(P(1, 2, 3), 4)
  end)

  it("refuses a negative radius and the other's dimension", function()
    expect.bad_argument(3, "circle", "negative", function() isect.circle(0, 0, -1) end)
    expect.bad_argument(2, "sphere", "negative", function() isect.sphere({ 0, 0, 0 }, -1) end)
    expect.bad_argument(1, "circle", "2D", function() isect.circle({ 0, 0, 0 }, 1) end)
    expect.bad_argument(1, "sphere", "3D", function() isect.sphere({ 0, 0 }, 1) end)
  end)
end)

describe("== on shapes", function()
  it("compares definitions, not sets of points", function()
    assert.is_false(isect.segment(0, 0, 1, 1) == isect.segment(1, 1, 0, 0))
    assert.is_false(isect.segment(0, 0, 1, 1) == isect.line(0, 0, 1, 1))
    assert.is_false(isect.ray(0, 0, 1, 1) == isect.ray_through(0, 0, 1, 1))
    assert.is_false(isect.rect(0, 0, 1, 1) == isect.box(0, 0, 1, 1))
    assert.is_false(isect.plane(0, 0, 1, 0) == isect.plane(0, 0, 2, 0))
  end)
end)

describe("tostring", function()
  it("writes a call of the constructor", function()
    expect(tostring(P(3, 3))).is("isect.point(3, 3)")
    expect(tostring(isect.segment(0, 0, 0.1, 4))).is("isect.segment({0, 0}, {0.1, 4})")
    expect(tostring(isect.circle(1, -2, 0.5))).is("isect.circle({1, -2}, 0.5)")
    expect(tostring(isect.plane(0, 1, 0, -100))).is("isect.plane(0, 1, 0, -100)")
  end)

  it("uses the fewest digits", function()
    expect(tostring(P(0.1 + 0.2, 1 / 3))).is("isect.point(0.30000000000000004, 0.3333333333333333)")
    expect(tostring(P(doubles.SMALLEST, 0))).is("isect.point(5e-324, 0)")
  end)

  it("loses no bit of any double", function()
    local random = new_random(2)
    local points = {
      P(doubles.LARGEST, -doubles.SMALLEST), P(2 ^ 53 + 2, 2 ^ 63), P(-2 ^ 63, 2 ^ 62 + 2 ^ 10),
      P(doubles.NEGATIVE_ZERO, 1),
    }
    for i = #points + 1, 500 do points[i] = P(random:point(3, 2 ^ random:integer(-1020, 1020))) end
    for _, point in ipairs(points) do expect(rebuild(point)).is(point) end
  end)
end)

describe("the bounds of a circle", function()
  it("are rounded outward, up to the largest double", function()
    local step = 2 ^ 971 -- between the largest doubles
    local largest = (2 ^ 53 - 1) * step
    local bounds = isect.circle(0, largest - step, 1):bounds()
    expect(bounds.min.y, bounds.max.y).is(largest - 2 * step, largest)
  end)
end)
