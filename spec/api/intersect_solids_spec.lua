local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local solids = require "spec.support.solids"

local intersect = isect.intersect
local P, segment, ray, line, plane = isect.point, isect.segment, isect.ray, isect.line, isect.plane

describe("intersect with a triangle", function()
  describe("in 2D", function()
    it("gives the stretch inside, in either winding", function()
      for _, shape in ipairs {
        isect.triangle(0, 0, 4, 0, 0, 4), isect.triangle(0, 0, 0, 4, 4, 0),
      } do
        expect(intersect(ray(-2, 1, 1, 0), shape)).is(segment(0, 1, 3, 1), 2, nil)
        expect(intersect(shape, line(9, 1, 8, 1))).is(segment(3, 1, 0, 1), nil, 6)
        expect(intersect(segment(1, 1, 2, 1), shape)).is(segment(1, 1, 2, 1), 0, nil)
      end
    end)

    it("counts a corner, an edge and a point inside", function()
      local shape = isect.triangle(0, 0, 4, 0, 0, 4)
      expect(intersect(segment(4, -1, 4, 1), shape)).is(P(4, 0), 0.5, nil)
      expect(intersect(segment(-4, 0, 12, 0), shape)).is(segment(0, 0, 4, 0), 0.25, nil)
      expect(intersect(shape, P(1, 1))).is(P(1, 1), nil, nil)
      expect(intersect(shape, P(2, doubles.above(2)))).is(nil)
    end)
  end)

  describe("in 3D", function()
    local shape = isect.triangle(0, 0, 1, 4, 0, 1, 0, 4, 1)

    it("is pierced from either side, edges and corners included", function()
      expect(intersect(ray(1, 1, 5, 0, 0, -2), shape)).is(P(1, 1, 1), 2, nil)
      expect(intersect(ray(2, 2, 0, 0, 0, 1), shape)).is(P(2, 2, 1), 1, nil)
      expect(intersect(ray(0, 0, 0, 4, 0, 1), shape)).is(P(4, 0, 1), 1, nil)
      expect(intersect(ray(2, doubles.above(2), 0, 0, 0, 1), shape)).is(nil)
    end)

    it("gives a stretch of a path in its plane", function()
      expect(intersect(ray(-2, 1, 1, 1, 0, 0), shape)).is(segment(0, 1, 1, 3, 1, 1), 2, nil)
    end)

    it("misses a ray that leaves along the line of an edge", function()
      expect(intersect(ray(6, 0, 1, 1, 0, 0), shape)).is(nil)
      expect(intersect(ray(-1, 5, 1, -1, 1, 0), shape)).is(nil)
      expect(intersect(ray(6, 0, 1, -1, 0, 0), shape)).is(segment(4, 0, 1, 0, 0, 1), 2, nil)
    end)

    it("lets no ray through the seam that it shares with another", function()
      local random = new_random(5)
      for _ = 1, 1000 do
        local a, b = P(random:point(3, 1)) - { 9, 0, 0 }, P(random:point(3, 1)) + { 9, 0, 0 }
        local eye = P(random:point(3, 1)) + { 0, 0, 20 }
        local shot = isect.ray_through(eye, a + (b - a) * random:between(0.1, 0.9))
        local one, other = isect.triangle(a, b, { 0, 9, 0 }), isect.triangle(b, a, { 0, -9, 0 })
        assert(intersect(shot, one) or intersect(shot, other), tostring(shot))
      end
    end)
  end)

  describe("that is flat", function()
    it("acts as the segment that it covers, and is not hit from elsewhere", function()
      for _, flat in ipairs {
        isect.triangle(2, 2, 2, 0, 0, 0, 6, 6, 6), isect.triangle(0, 0, 0, 6, 6, 6, 6, 6, 6),
      } do
        expect(intersect(ray(5, 5, 0, 0, 0, 1), flat)).is(P(5, 5, 5), 5, nil)
        expect(intersect(ray(-1, -1, -1, 1, 1, 1), flat)).is(segment(0, 0, 0, 6, 6, 6), 1, nil)
        expect(intersect(ray(7, 7, 0, 0, 0, 1), flat)).is(nil)
        expect(intersect(ray(40, -7, 3, 0, 1, 0), flat)).is(nil)
      end
      expect(intersect(line(5, 0, 5, 1), isect.triangle(0, 0, 1, 1, 3, 3))).is(nil)
    end)

    it("acts as a point when its corners are one", function()
      local dot = isect.triangle(1, 2, 1, 2, 1, 2)
      expect(intersect(ray(0, 0, 2, 4), dot)).is(P(1, 2), 0.5, nil)
      expect(intersect(ray(0, 0, 2, 5), dot)).is(nil)
    end)
  end)

  describe("and a plane", function()
    local shape = isect.triangle(0, 0, 0, 4, 0, 0, 0, 4, 0)

    it("gives a segment along the plane's normal crossed with the triangle's", function()
      expect(intersect(plane(1, 0, 0, -1), shape)).is(segment(1, 3, 0, 1, 0, 0))
      expect(intersect(shape, plane(1, 0, 0, -1))).is(segment(1, 3, 0, 1, 0, 0))
      expect(intersect(plane(-1, 0, 0, 1), shape)).is(segment(1, 0, 0, 1, 3, 0))
      expect(intersect(plane(1, 0, 0, 0), shape)).is(segment(0, 4, 0, 0, 0, 0))
    end)

    it("gives a corner, nothing, or the triangle that lies in the plane", function()
      expect(intersect(plane(1, 0, 0, -4), shape)).is(P(4, 0, 0))
      expect(intersect(plane(1, 0, 0, -5), shape)).is(nil)
      expect(intersect(plane(0, 0, 1, 0), shape)).is(shape)
    end)

    it("gives the point where a flat triangle crosses", function()
      expect(intersect(plane(1, 0, 0, -1), isect.triangle(0, 0, 0, 2, 2, 2, 4, 4, 4)))
        .is(P(1, 1, 1))
    end)
  end)
end)

for name, cube in pairs { box = isect.box(1, 1, 1, 3, 3, 3), convex = solids.convex_cube(1, 3) } do
  describe("intersect with a cube that is a " .. name, function()
    it("gives the stretch inside", function()
      expect(intersect(ray(0, 0, 0, 3, 3, 3), cube)).is(segment(1, 1, 1, 3, 3, 3), 1 / 3, nil)
      expect(intersect(cube, ray(2, 2, 2, 0, -1, 0))).is(segment(2, 2, 2, 2, 1, 2), nil, 0)
      expect(intersect(line(9, 2, 2, 10, 2, 2), cube)).is(segment(1, 2, 2, 3, 2, 2), -8, nil)
    end)

    it("keeps a ray along a face or an edge, with either sign of zero", function()
      for _, zero in ipairs { 0, doubles.NEGATIVE_ZERO } do
        expect(intersect(ray(1, 2, 0, zero, zero, 1), cube)).is(segment(1, 2, 1, 1, 2, 3), 1, nil)
        expect(intersect(ray(3, 3, 0, zero, zero, 1), cube)).is(segment(3, 3, 1, 3, 3, 3), 1, nil)
      end
    end)

    it("misses a path parallel to any face and outside it", function()
      for axis = 1, 3 do
        for _, outside in ipairs { doubles.below(1), doubles.above(3), 50 } do
          local from, to = { 0, 0, 0 }, { 4, 4, 4 }
          from[axis], to[axis] = outside, outside
          expect(intersect(segment(from, to), cube)).is(nil)
        end
      end
    end)

    it("gives a point for a path that grazes an edge or leaves a face", function()
      expect(intersect(segment(0, 2, 2, 2, 0, 2), cube)).is(P(1, 1, 2), 0.5, nil)
      expect(intersect(ray(2, 2, 3, 0, 0, 1), cube)).is(P(2, 2, 3), 0, nil)
    end)

    it("misses a ray that points away", function()
      expect(intersect(ray(5, 2, 2, 1, 0, 0), cube)).is(nil)
    end)

    it("finds a point in it", function()
      expect(intersect(P(2, 3, 2), cube)).is(P(2, 3, 2), nil, nil)
      expect(intersect(P(2, 4, 2), cube)).is(nil)
    end)
  end)
end

describe("intersect with a 2D box", function()
  it("gives the stretch inside, correctly rounded", function()
    expect(intersect(segment(0, 0, 3, 1), isect.rect(1, 0, 1, 5)))
      .is(segment(1, 1 / 3, 2, 2 / 3), 1 / 3, nil)
  end)

  it("takes one of no width", function()
    expect(intersect(ray(0, 1, 1, 0), isect.box(2, 0, 2, 5))).is(P(2, 1), 2, nil)
  end)
end)

describe("intersect with an unbounded convex", function()
  local sea = isect.convex { plane(0, 0, 1, 0) }

  it("cuts a ray that has the path's direction, reversed if need be", function()
    expect(intersect(ray(0, 0, 4, 1, 1, -2), sea)).is(ray(2, 2, 0, 1, 1, -2), 2, nil)
    expect(intersect(line(0, 0, 4, 1, 1, 2), sea)).is(ray(2, 2, 0, 1, 1, -2), 2, nil)
    expect(intersect(line(0, 0, 4, 1, 1, 6), sea)).is(ray(-2, -2, 0, -1, -1, -2), -2, nil)
  end)

  it("gives back a ray or line that lies in it", function()
    for _, path in ipairs { isect.ray_through(0, 0, -1, 1, 1, -2), line(0, 0, 0, 1, 1, 0) } do
      expect(intersect(path, sea)).is(path, 0, nil)
    end
  end)

  it("finds nothing in one that is empty", function()
    local empty = isect.convex { plane(0, 0, 1, 0), plane(0, 0, -1, doubles.SMALLEST) }
    expect(intersect(line(0, 0, 0, 0, 0, 1), empty)).is(nil)
  end)
end)

describe("intersect with a circle or sphere", function()
  local circle = isect.circle(0, 0, 5)

  it("gives the chord", function()
    expect(intersect(ray(-10, 3, 2, 0), circle)).near(segment(-4, 3, 4, 3), 3, nil)
    expect(intersect(isect.sphere(0, 0, 0, 7), line(2, 3, 0, 2, 3, -1)))
      .near(segment(2, 3, 6, 2, 3, -6), nil, -6)
  end)

  it("is solid: it keeps the ends that lie inside", function()
    expect(intersect(segment(0.1, 0.2, 0.3, 1), circle)).is(segment(0.1, 0.2, 0.3, 1), 0, nil)
    expect(intersect(segment(0, 0, 6, 8), circle)).near(segment(0, 0, 3, 4), 0, nil)
    expect(intersect(P(3, 4), circle)).is(P(3, 4), nil, nil)
  end)

  it("finds a segment out from the centre at every angle", function()
    for degrees = 0, 359 do
      local x, y = math.cos(math.rad(degrees)), math.sin(math.rad(degrees))
      expect(intersect(segment(0, 0, 5.5 * x, 5.5 * y), circle))
        .near(segment(0, 0, 5 * x, 5 * y), 0, nil)
    end
  end)

  it("gives a point for a path that leaves from its rim", function()
    expect(intersect(ray(3, 4, 1, 1), circle)).near(P(3, 4), 0, nil)
    expect(intersect(ray(3, doubles.above(4), 1, 1), circle)).is(nil)
  end)

  it("has tangents that do not flicker", function()
    for step = 1, 200 do
      local tangent = ray(3 - 4 * step, 4 + 3 * step, 4, -3)
      expect(intersect(tangent, circle)).near(P(3, 4), step, nil)
      expect(intersect(tangent, isect.circle(0, 0, doubles.below(5)))).is(nil)
      expect(intersect(tangent, isect.circle(0, 0, doubles.above(5))).kind).is("segment")
    end
  end)

  it("is not lost by a ray from far away", function()
    local pea = isect.sphere(0, 0, 0, 5 / 1024)
    for _, far in ipairs { 1e6, 1e15, 1e300 } do
      local chord = intersect(ray(-far, 3 / 1024, 0, 1, 0, 0), pea)
      expect(chord.p0 * 1024, chord.p1 * 1024).near(P(-4, 3, 0), P(4, 3, 0))
      expect(intersect(ray(-far, doubles.above(pea.radius), 0, 1, 0, 0), pea)).is(nil)
    end
  end)

  it("acts as a point when it has no radius", function()
    expect(intersect(ray(0, 0, 2, 4), isect.circle(1, 2, 0))).near(P(1, 2), 0.5, nil)
  end)
end)
