local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"

local intersect, intersect_planes = isect.intersect, isect.intersect_planes
local P, segment, ray, plane = isect.point, isect.segment, isect.ray, isect.plane
local along = isect.line_along

describe("intersect with a plane", function()
  for name, level in pairs {
    ["a point and a normal"] = plane({ 7, 7, 2 }, { 0, 0, 5 }),
    ["an equation"] = plane(0, 0, -3, 6),
    ["three points"] = isect.plane_through({ 0, 0, 2 }, { 0.1, 0, 2 }, { 0, 0.3, 2 }),
  } do
    describe("given by " .. name, function()
      it("finds where a path crosses it, with a parameter for the path alone", function()
        expect(intersect(segment(0, 0, 0, 1, 3, 6), level)).is(P(1 / 3, 1, 2), 1 / 3, nil)
        expect(intersect(level, ray(1, 1, 10, 1, 0, -2))).is(P(5, 1, 2), nil, 4)
        expect(intersect(along(1, 1, 10, 1, 0, 2), level)).is(P(-3, 1, 2), -4, nil)
      end)

      it("counts an end on it, but not an end a hair short", function()
        expect(intersect(segment(1, 1, 0, 1, 1, 2), level)).is(P(1, 1, 2), 1, nil)
        expect(intersect(segment(1, 1, 0, 1, 1, doubles.below(2)), level)).is(nil)
      end)

      it("misses a ray that points away or runs parallel", function()
        expect(intersect(ray(0, 0, 3, 0, 0, 1), level)).is(nil)
        expect(intersect(ray(0, 0, 3, 1, 0, 0), level)).is(nil)
      end)

      it("gives back a path that lies in it", function()
        for _, path in ipairs {
          segment(3, 0, 2, 1, 1, 2), ray(0, 0, 2, 1, 1, 0), isect.ray_through(0, 0, 2, 1, 1, 2),
          isect.line(0, 0, 2, 1, 1, 2), along(0, 0, 2, 1, 1, 0),
        } do
          expect(intersect(path, level)).is(path, 0, nil)
          expect(intersect(level, path)).is(path, nil, 0)
        end
      end)

      it("finds a point or a segment of no length on it", function()
        expect(intersect(P(4, 5, 2), level)).is(P(4, 5, 2), nil, nil)
        expect(intersect(segment(4, 5, 2, 4, 5, 2), level)).is(P(4, 5, 2), 0, nil)
        expect(intersect(level, P(4, 5, 3))).is(nil)
      end)
    end)
  end
end)

describe("two planes", function()
  local METHODS = { "direct", "projection", "three_planes" }

  it("that are apart have nothing in common", function()
    local p, q = plane(1, 2, 3, 0), plane(-2, -4, -6, doubles.SMALLEST)
    expect(intersect(p, q)).is(nil)
    for _, method in ipairs(METHODS) do expect(intersect_planes(p, q, method)).is(nil) end
  end)

  it("that are the same give a copy of the first", function()
    local p, q = plane(1, 1, 1, -1), isect.plane_through(1, 0, 0, 0, 0, 1, 0, 1, 0)
    expect(intersect(p, q)).is(p)
    assert.is_false(rawequal(intersect(p, q), p))
    for _, method in ipairs(METHODS) do expect(intersect_planes(q, p, method)).is(q) end
  end)

  describe("that cross", function()
    -- x + 2 y = 4 and 3 y + z = 9. The cross product of the normals is (2, -1, 3).
    local p, q = plane(1, 2, 0, -4), plane({ 5, 3, 0 }, { 0, 3, 1 })

    it("give a line along the cross product of their normals, whatever their lengths", function()
      expect(intersect(p, q)).is(along({ -2, 3, 0 }, { 2, -1, 3 }))
      expect(intersect(q, p)).is(along({ -2, 3, 0 }, { -2, 1, -3 }))
      expect(intersect(plane(10, 20, 0, -40), q)).is(along({ -2, 3, 0 }, { 20, -10, 30 }))
    end)

    it("start it, by default, where its fastest coordinate is zero", function()
      expect(intersect_planes(p, q), p:intersect_planes(q, "direct"))
        .is(intersect(p, q), intersect(p, q))
      expect(intersect_planes(plane(0, 1, 0, -2), plane(1, 0, 3, -1)).p0).is(P(0, 2, 1 / 3))
    end)

    it("break a tie for the fastest coordinate toward the later axis", function()
      expect(intersect_planes(plane(1, -1, 0, -1), plane(0, 1, -1, -2)).p0).is(P(3, 2, 0))
      expect(intersect_planes(plane(1, -1, 0, -1), plane(0, 0, 1, -2)).p0).is(P(1, 0, 2))
    end)

    it("start it nearest the origin by the other two methods", function()
      local nearest = along({ -1, 2.5, 1.5 }, { 2, -1, 3 })
      expect(intersect_planes(p, q, "projection")).is(nearest)
      expect(intersect_planes(p, q, "three_planes")).is(nearest)
    end)

    it("rescale a direction that is huge or tiny", function()
      for _, size in ipairs { 2 ^ 600, 2 ^ -600 } do
        expect(intersect(plane(3 * size, 0, 0, 0), plane(0, size, 0, 0)))
          .is(along(0, 0, 0, 0, 0, 1.5))
      end
    end)

    it("do so at any angle", function()
      expect(intersect(plane(0, 0, 1, 0), plane(2 ^ -500, 0, 1, -1)))
        .is(along(2 ^ 500, 0, 0, 0, 1, 0))
    end)

    it("raise when the line is too far away for doubles", function()
      local tilted = plane(1e-300, 0, 1, 1e300)
      expect.error(function() intersect(plane(0, 0, 1, 0), tilted) end, "too large")
    end)

    it("refuse an unknown method, and other shapes", function()
      expect.bad_argument(3, "intersect_planes", "fast", function()
        intersect_planes(p, q, "fast")
      end)
      expect.bad_argument(2, "intersect_planes", "plane", function()
        intersect_planes(p, P(0, 0, 0))
      end)
    end)
  end)
end)

describe("three planes", function()
  local x1, x4 = plane(1, 0, 0, -1), plane(1, 0, 0, -4)
  local y2, z3 = plane(0, 1, 0, -2), plane(0, 0, 1, -3)
  local x1_again = plane({ 1, 8, 8 }, { -2, 0, 0 })

  local function upright(x, y, dz) return along(x, y, 0, 0, 0, dz) end

  it("meet in a point", function()
    expect(isect.relation(x1, y2, z3)).is("point", P(1, 2, 3))
    expect(intersect(plane(1, 1, 0, -1), plane(0, 1, 1, -1), plane(2, 0, 1, -1)))
      .is(P(1 / 3, 2 / 3, 1 / 3))
  end)

  it("form a pencil around the line of the first two", function()
    local slanted = plane(3, 3, 0, -9)
    expect(isect.relation(x1, y2, slanted)).is("pencil", upright(1, 2, 1))
    expect(intersect(slanted, x1, y2)).is(upright(1, 2, -3))
  end)

  it("form a prism, with a line for each pair", function()
    local slanted = plane(1, 1, 0, -10)
    expect(isect.relation(x1, y2, slanted))
      .is("prism", upright(1, 2, 1), upright(1, 9, 1), upright(8, 2, -1))
    expect(intersect(x1, y2, slanted)).is(nil)
  end)

  it("are a prism or meet in a point when a hair from a pencil", function()
    expect((isect.relation(x1, y2, plane(1, 1, 0, -doubles.above(3))))).is("prism")
    expect(isect.relation(x1, y2, plane(1, 1, doubles.SMALLEST, -3))).is("point", P(1, 2, 0))
  end)

  it("have two parallel and one across, in any order", function()
    expect(isect.relation(x1, x4, y2)).is("two_parallel", upright(1, 2, 1), upright(4, 2, 1))
    expect(isect.relation(x1, y2, x4)).is("two_parallel", upright(1, 2, 1), upright(4, 2, -1))
    expect(isect.relation(y2, x4, x1)).is("two_parallel", upright(4, 2, -1), upright(1, 2, -1))
    expect(intersect(x1, x4, y2)).is(nil)
  end)

  it("have two the same and one across, with the line of the first pair that crosses", function()
    expect(isect.relation(x1_again, x1, y2)).is("two_coincident", upright(1, 2, -2))
    expect(isect.relation(x1, y2, x1_again)).is("two_coincident", upright(1, 2, 1))
    expect(isect.relation(y2, x1_again, x1)).is("two_coincident", upright(1, 2, 2))
    expect(intersect(x1_again, x1, y2)).is(upright(1, 2, -2))
  end)

  it("are parallel, even if two are the same", function()
    expect(isect.relation(x1, x4, plane(1, 0, 0, 0))).is("parallel")
    expect(isect.relation(x1, x1_again, x4)).is("parallel")
    expect(isect.relation(x4, x1, x1_again)).is("parallel")
    expect(intersect(x1, x1_again, x4)).is(nil)
  end)

  it("are all the same", function()
    expect(isect.relation(x1, x1_again, x1)).is("coincident")
    expect(intersect(x1_again, x1, x1)).is(x1_again)
  end)

  it("must all be planes", function()
    local post = segment(0, 0, 0, 0, 0, 1)
    expect.bad_argument(3, "intersect", "plane", function() intersect(x1, y2, post) end)
    expect.bad_argument(1, "relation", "plane", function() isect.relation(post, x1, y2) end)
  end)
end)
