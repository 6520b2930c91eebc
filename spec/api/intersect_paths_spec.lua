local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"

local unpack = table.unpack or unpack
local intersect = isect.intersect
local P, segment, ray, line = isect.point, isect.segment, isect.ray, isect.line

describe("intersect of segments, rays and lines", function()
  describe("that cross", function()
    it("gives the point and both parameters", function()
      expect(intersect(segment(0, 0, 8, 4), segment(2, 4, 2, 0))).is(P(2, 1), 0.25, 0.75)
      expect(intersect(segment(0, 0, 6, 6, 6, 0), segment(0, 6, 0, 6, 0, 6)))
        .is(P(3, 3, 3), 0.5, 0.5)
      expect(intersect(segment(1, 1, 7, 5, 5, 7), segment(1, 5, 7, 5, 1, 7)))
        .is(P(3, 3, 7), 0.5, 0.5)
    end)

    it("measures parameters in lengths of the direction, beyond 0 and 1 too", function()
      expect(intersect(ray(0, 0, 2, 0), line(10, 3, 10, 4))).is(P(10, 0), 5, -3)
      expect(intersect(isect.ray_through(1, 0, 3, 0), isect.line_along(10, 3, 0, 6)))
        .is(P(10, 0), 4.5, -0.5)
    end)

    it("gives nil where only their lines cross", function()
      expect(intersect(segment(0, 0, 1, 0), segment(2, -1, 2, 1))).is(nil)
      expect(intersect(ray(0, 0, -1, 0), line(2, -1, 2, 1))).is(nil)
    end)

    it("finds long ones at a shallow angle", function()
      expect(intersect(segment(0, 0, 4e12, 3), segment(0, 1, 4e12, 0)))
        .is(P(1e12, 0.75), 0.25, 0.25)
    end)

    it("finds lines given by points very close together", function()
      expect(intersect(line(0, 3, 1, 2 ^ -40, 3, 1), line(5, 0, 1, 5, 2 ^ -40, 1)))
        .is(P(5, 3, 1), 5 * 2 ^ 40, 3 * 2 ^ 40)
    end)

    it("has no angle too small to cross", function()
      expect(intersect(line(0, 0, 1, 0), isect.line_along(0, 1, 1, -2 ^ -1000)))
        .is(P(2 ^ 1000, 0), 2 ^ 1000, 2 ^ 1000)
    end)
  end)

  describe("that touch", function()
    it("finds a shared end", function()
      expect(intersect(segment(0.1, 0.7, 3, 2), segment(-4, 9, 0.1, 0.7))).is(P(0.1, 0.7), 0, 1)
    end)

    it("finds a T-junction whichever way its walls run", function()
      local tip, tail, low, high = P(312, 70), P(305, 81), P(312, 20), P(312, 90)
      expect(intersect(segment(tip, tail), segment(low, high))).is(tip, 0, 5 / 7)
      expect(intersect(segment(tip, tail), segment(high, low))).is(tip, 0, 2 / 7)
      expect(intersect(segment(tail, tip), segment(low, high))).is(tip, 1, 5 / 7)
      expect(intersect(segment(high, low), segment(tail, tip))).is(tip, 2 / 7, 1)
    end)

    it("misses by the smallest gap there is", function()
      expect(intersect(segment(-1, 0, 1, 0), segment(0, doubles.SMALLEST, 0, 1))).is(nil)
    end)
  end)

  describe("that never meet", function()
    it("gives nil for parallel ones, however close", function()
      expect(intersect(ray(3, 0, 0, 1), segment(4, -5, 4, 5))).is(nil)
      expect(intersect(line(0, 0, 1, 0), line(0, doubles.SMALLEST, 1, doubles.SMALLEST))).is(nil)
    end)

    it("gives nil for skew ones, however close", function()
      expect(intersect(line(0, 0, 0, 1, 1, 0), line(0, 1, 1e-300, 1, 0, 1e-300))).is(nil)
    end)
  end)

  describe("on one line", function()
    it("gives their overlap, running the way of the first", function()
      expect(intersect(segment(0, 0, 4, 8), segment(5, 10, 1, 2)))
        .is(segment(1, 2, 4, 8), 0.25, 1)
      expect(intersect(segment(5, 10, 1, 2), segment(0, 0, 4, 8)))
        .is(segment(4, 8, 1, 2), 0.25, 1)
      expect(intersect(line(0, 0, 0, 0, 0, -1), segment(0, 0, 2, 0, 0, 5)))
        .is(segment(0, 0, 5, 0, 0, 2), -5, 1)
    end)

    it("gives a point for ones that meet end to end, and nil for a gap", function()
      expect(intersect(segment(0, 0, 1, 1), segment(1, 1, 2, 2))).is(P(1, 1), 1, 0)
      expect(intersect(ray(1, 1, 1, 0), ray(1, 1, -1, 0))).is(P(1, 1), 0, 0)
      expect(intersect(segment(0, 0, 1, 0), segment(doubles.above(1), 0, 2, 0))).is(nil)
    end)

    it("gives a segment for rays that face each other", function()
      expect(intersect(ray(0, 0, 1, 0), ray(6, 0, -2, 0))).is(segment(0, 0, 6, 0), 0, 3)
    end)

    it("gives the ray that lies in the other", function()
      local behind, ahead = ray(0, 0, 2, 0), isect.ray_through(3, 0, 4, 0)
      expect(intersect(behind, ahead)).is(ahead, 1.5, 0)
      expect(intersect(ahead, behind)).is(ahead, 0, 1.5)
      expect(intersect(line(5, 0, 4, 0), ahead)).is(ahead, 2, 0)
    end)

    it("gives the first of two that are the same but given differently", function()
      local long, short = isect.ray_through(2, 1, 3, 8, 10, 6), isect.ray_through(2, 1, 3, 4, 4, 4)
      expect(intersect(long, short)).is(long, 0, 0)
      expect(intersect(short, long)).is(short, 0, 0)
      expect(intersect(line(0, 0, 1, 1), line(4, 4, 2, 2))).is(line(0, 0, 1, 1), 0, 2)
    end)

    it("gives a copy, not the argument", function()
      local beam = ray(0, 0, 1, 0)
      local common = intersect(beam, beam)
      beam:set(5, 5, 0, 1)
      expect(common).is(ray(0, 0, 1, 0))
    end)
  end)

  describe("with a point", function()
    it("gives the point and the path's parameter", function()
      expect(intersect(P(1, 2), segment(0, 0, 3, 6))).is(P(1, 2), nil, 1 / 3)
      expect(intersect(line(0, 0, 0, 1, 2, 3), P(-2, -4, -6))).is(P(-2, -4, -6), -2, nil)
      expect(intersect(ray(0, 0, 1, 2), P(-1, -2))).is(nil)
    end)

    it("treats a segment of no length as a point at parameter 0", function()
      local dot = segment(1, 2, 1, 2)
      expect(intersect(dot, segment(0, 0, 2, 4))).is(P(1, 2), 0, 0.5)
      expect(intersect(dot, dot)).is(P(1, 2), 0, 0)
      expect(intersect(dot, segment(0, 0, 2, 5))).is(nil)
    end)

    it("compares two points", function()
      expect(intersect(P(1, 2), P(1, 2))).is(P(1, 2), nil, nil)
      expect(intersect(P(1, 2), P(1, 3))).is(nil)
    end)
  end)

  describe("rounds", function()
    it("the exact result once", function()
      expect(intersect(segment(0.1, 0.2, 0.9, 0.7), segment(0.3, 0.8, 0.6, 0.1)))
        .is(P(0.46056338028169014, 0.4253521126760563), 0.4507042253521127, 0.5352112676056339)
      expect(intersect(segment(6378137.1, 0.3, 6378137.9, 0.7),
        segment(6378137.2, 0.9, 6378137.7, 0.1)))
        .is(P(6378137.461904762, 0.4809523810368546), 0.4523809525921367, 0.5238095237039317)
    end)

    it("ties to even", function()
      local function midway(x0, x1) return intersect(segment(x0, -1, x1, 1), line(0, 0, 1, 0)).x end
      local big, tiny = 2 ^ 52, doubles.SMALLEST
      expect(midway(big, big + 1), midway(big + 1, big + 2)).is(big, big + 2)
      expect(midway(0, tiny), midway(tiny, 2 * tiny)).is(0, 2 * tiny)
    end)

    it("a zero to +0", function()
      expect(intersect(segment(1, 1, -1, -1), segment(1, -1, -1, 1))).is(P(0, 0), 0.5, 0.5)
      expect(intersect(ray(0, 0, -1, 0), segment(0, 0, 0, -1))).is(P(0, 0), 0, 0)
    end)

    it("at both ends of the range of doubles", function()
      for _, r in ipairs { doubles.LARGEST, doubles.SMALLEST } do
        expect(intersect(segment(-r, -r, r, r), segment(-r, r, r, -r))).is(P(0, 0), 0.5, 0.5)
      end
    end)

    it("a parameter that is too large to math.huge", function()
      expect(intersect(line(0, 0, 1e-300, 0), isect.line_along(1e300, 1e300, 0, 1e-300)))
        .is(P(1e300, 0), math.huge, -math.huge)
    end)

    it("no point that is too large: that is an error", function()
      local a, b = line(0, 0, 1, 0), isect.line_along(0, 1e300, 1, -1e-300)
      expect.error(function() intersect(a, b) end, "intersect", "too large")
      expect(a:intersects(b)).is(true)
    end)
  end)

  -- On small integers Cramer's rule is exact up to its one division, which rounds correctly.
  it("agrees with Cramer's rule on a grid, for every pair of kinds", function()
    local KINDS = { -- with the range of their parameters
      { segment, 0, 1 }, { isect.ray_through, 0, math.huge }, { line, -math.huge, math.huge },
    }
    local function quotient(a, b) return a == 0 and 0 or a / b end
    local random, hits = new_random(3), 0
    for _ = 1, 6000 do
      local dim, a, b = random:integer(2, 3), random:pick(KINDS), random:pick(KINDS)
      local ends, lifted = {}, {}
      for i = 1, 4 do
        ends[i] = random:grid_point(dim, dim == 2 and 4 or 1)
        lifted[i] = P(ends[i][1], ends[i][2], ends[i][3] or 0)
      end
      local u, v, w = lifted[2] - lifted[1], lifted[4] - lifted[3], lifted[3] - lifted[1]
      local normal = u:cross(v)
      local scale, s, t = normal:dot(normal), w:cross(v):dot(normal), w:cross(u):dot(normal)
      if scale > 0 then
        local want = {}
        if w:dot(normal) == 0 and a[2] <= s / scale and s / scale <= a[3]
          and b[2] <= t / scale and t / scale <= b[3] then
          local point = {}
          for i = 1, dim do point[i] = quotient(lifted[1][i] * scale + u[i] * s, scale) end
          want, hits = { P(point), quotient(s, scale), quotient(t, scale) }, hits + 1
        end
        local first, second = a[1](ends[1], ends[2]), b[1](ends[3], ends[4])
        expect.given({ first, second }, function()
          expect(intersect(first, second)).is(unpack(want))
        end)
      end
    end
    assert.is_true(hits > 1000)
  end)
end)

describe("intersect_segments", function()
  local function count(...) return select("#", ...) end

  it("gives a point as two numbers, an overlap as four, and a miss as nil", function()
    expect(isect.intersect_segments(0, 0, 8, 4, 2, 4, 2, 0)).is(2, 1)
    expect(count(isect.intersect_segments(0, 0, 8, 4, 2, 4, 2, 0))).is(2)
    expect(isect.intersect_segments(5, 0, 0, 0, 1, 0, 3, 0)).is(3, 0, 1, 0)
    expect(isect.intersect_segments(0, 0, 1, 0, 0, 1, 1, 1)).is(nil)
    expect(count(isect.intersect_segments(0, 0, 1, 0, 0, 1, 1, 1))).is(1)
  end)

  it("agrees with intersect", function()
    local random = new_random(4)
    for _ = 1, 4000 do
      local n, scale = {}, random:pick { 1, 0.1, 1e-310, 1e300 }
      for i = 1, 8 do n[i] = random:integer(-2, 2) * scale end
      local common = intersect(segment(unpack(n, 1, 4)), segment(unpack(n, 5, 8)))
      expect.given(n, function()
        expect({ isect.intersect_segments(unpack(n)) }).is(common and { common:unpack() } or {})
      end)
    end
  end)

  it("names the number that is wrong, even where the others miss", function()
    for i = 1, 8 do
      for cause, value in pairs { NaN = doubles.NAN, infinite = math.huge, string = "1" } do
        local n = { 0, 0, 1, 0, 5, 5, 6, 7 }
        n[i] = value
        expect.bad_argument(i, "intersect_segments", cause, function()
          isect.intersect_segments(unpack(n))
        end)
      end
    end
    expect.bad_argument(8, "intersect_segments", "number", function()
      isect.intersect_segments(0, 0, 1, 1, 0, 1, 1)
    end)
  end)
end)
