local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local solids = require "spec.support.solids"

local P, segment, triangle = isect.point, isect.segment, isect.triangle

local function expect_meeting(want, a, b, tolerance)
  expect(isect.intersects(a, b, tolerance), isect.intersects(b, a, tolerance)).is(want, want)
end

describe("intersects", function()
  it("finds a shape wholly inside a solid", function()
    local inner = {
      segment(1, 1, 2, 2), triangle(1, 1, 2, 1, 1, 2), isect.box(1, 1, 2, 2), isect.circle(2, 2, 1),
      isect.polyline { 1, 1, 2, 1, 2, 2 }, isect.polygon { 1, 1, 2, 1, 2, 2 },
    }
    for _, solid in ipairs {
      triangle(0, 0, 9, 0, 0, 9), isect.box(0, 0, 9, 9), isect.circle(4, 4, 9),
      isect.polygon { 0, 0, 9, 0, 9, 9, 0, 9 },
    } do
      for _, shape in ipairs(inner) do expect_meeting(true, solid, shape) end
    end
    expect_meeting(true, isect.box(0, 0, 0, 9, 9, 9), isect.mesh(solids.cube(1, 2)))
    expect_meeting(true, isect.sphere(0, 0, 0, 9), triangle(1, 0, 0, 0, 1, 0, 0, 0, 1))
  end)

  it("finds a polygon of which only a later ring is inside", function()
    local islands = isect.polygon({ 20, 20, 21, 20, 20, 21 }, { 1, 1, 2, 1, 1, 2 })
    expect_meeting(true, islands, isect.polygon { 0, 0, 9, 0, 0, 9 })
  end)

  it("does not find a shape in a hole, or inside a mesh", function()
    local yard = isect.polygon({ 0, 0, 9, 0, 9, 9, 0, 9 }, { 1, 1, 8, 1, 8, 8, 1, 8 })
    expect_meeting(false, yard, isect.box(2, 2, 3, 3))
    expect_meeting(false, isect.mesh(solids.cube(0, 9)), isect.sphere(4, 4, 4, 1))
    expect_meeting(false, isect.mesh(solids.cube(0, 9)), isect.mesh(solids.cube(1, 2)))
  end)

  it("finds shapes that cross with no corner of one in the other", function()
    expect_meeting(true, isect.box(-5, -1, 5, 1), isect.box(-1, -5, 1, 5))
    expect_meeting(true, triangle(0, 0, 6, 0, 3, 6), triangle(0, 4, 6, 4, 3, -2))
    expect_meeting(true, triangle(0, 0, 1, 6, 0, 1, 3, 6, 1), triangle(0, 4, 1, 6, 4, 1, 3, -2, 1))
    expect_meeting(true, triangle(-9, -9, 1, 9, -9, 1, 0, 9, 1), isect.box(0, 0, 0, 1, 1, 2))
    expect_meeting(true, isect.mesh(solids.cube(0, 4)), isect.mesh(solids.cube(3, 9)))
  end)

  it("tells apart shapes whose bounds overlap", function()
    expect_meeting(false, isect.circle(0, 0, 5), isect.box(4, 4, 9, 9))
    expect_meeting(false, triangle(4, 0, 0, 0, 4, 0, 0, 0, 4), isect.box(0, 0, 0, 1, 1, 1))
  end)

  describe("with a tolerance", function()
    it("reaches a plane from a segment that ends a hair short", function()
      local wall, step = isect.plane({ 50, 0, 0 }, { 1, 0, 0 }), segment(0, 3, 3, 50 - 4e-13, 3, 3)
      expect_meeting(false, step, wall)
      expect_meeting(false, step, wall, 1e-13)
      expect_meeting(true, step, wall, 1e-12)
    end)

    it("finds a computed crossing on its own lines", function()
      local random, off_line = new_random(6), 0
      for _ = 1, 300 do
        local a = isect.line(random:point(2, 9), random:point(2, 9))
        local b = isect.line(random:point(2, 9), random:point(2, 9))
        local crossing = a:intersect(b)
        expect(a:contains(crossing, 1e-9), b:contains(crossing, 1e-9)).is(true, true)
        if not a:contains(crossing) then off_line = off_line + 1 end
      end
      assert.is_true(off_line > 250)
    end)

    it("measures a distance, whatever the length of a normal or direction", function()
      for _, size in ipairs { 2 ^ -900, 1, 2 ^ 900 } do
        for _, shape in ipairs {
          isect.plane(3 * size, 4 * size, 0, 0), isect.line_along(0, 0, 0, 4 * size, -3 * size, 0),
        } do
          expect_meeting(true, shape, P(3, 4, 0), 5)
          expect_meeting(false, shape, P(3, 4, 0), doubles.below(5))
        end
      end
    end)

    it("is round at a box's corner", function()
      expect_meeting(false, isect.box(0, 0, 1, 1), P(2, 2), 1.4)
    end)

    it("is decided exactly, where a rounded distance could not tell", function()
      local root = math.sqrt(2) -- rounded up
      expect_meeting(true, P(0, 0), P(1, 1), root)
      expect_meeting(false, P(0, 0), P(1, 1), doubles.below(root))
      expect_meeting(false, P(0, 0), P(1, 1e-200), 1)
    end)

    it("is added to radii without rounding", function()
      local a, b = isect.circle(0, 0, 1), isect.circle(2, 0, 1 - 2 ^ -53)
      expect_meeting(false, a, b)
      expect_meeting(false, a, b, doubles.below(2 ^ -53))
      expect_meeting(true, a, b, 2 ^ -53)
    end)

    it("refuses a negative number, NaN, infinity, and a convex", function()
      for cause, tolerance in pairs { negative = -1, NaN = doubles.NAN, infinite = math.huge } do
        expect.bad_argument(3, "intersects", cause, function()
          isect.intersects(P(0, 0), P(1, 1), tolerance)
        end)
      end
      expect.error(function() solids.convex_cube(0, 1):intersects(P(0, 0, 0), 0.5) end, "convex")
    end)
  end)
end)

describe("contains", function()
  it("takes a point-like, or as many numbers as the shape has dimensions", function()
    local button, room = isect.rect(0, 0, 4, 2), isect.box(0, 0, 0, 4, 2, 2)
    expect(button:contains(4, 2), button:contains { x = 5, y = 2 }).is(true, false)
    expect(button:contains(5, 2, 1), button:contains({ 5, 2 }, 1)).is(true, true)
    expect(room:contains(5, 2, 1), room:contains(5, 2, 1, 1)).is(false, true)
    expect.error(function() room:contains(1, 1) end, "'contains'")
  end)

  it("refuses anything but a point, and names intersects", function()
    expect.bad_argument(2, "contains", "intersects", function()
      isect.contains(isect.rect(0, 0, 4, 4), segment(1, 1, 2, 2))
    end)
  end)

  describe("in a polygon", function()
    it("takes in every edge and corner, and nothing a hair outside", function()
      local square = isect.polygon { -7, -7, 7, -7, 7, 7, -7, 7 }
      for _, way in ipairs { P(1, 0), P(-1, 0), P(0, 1), P(0, -1), P(1, 1), P(-1, 1), P(-1, -1) } do
        expect(square:contains(way * 7), square:contains(way * doubles.above(7))).is(true, false)
      end
    end)

    it("is right for points level with corners and with flat edges", function()
      local diamond = isect.polygon { 3, 0, 0, 3, -3, 0, 0, -3 }
      local stairs = isect.polygon { 0, 0, 4, 0, 4, 1, 2, 1, 2, 3, 0, 3 }
      for x = -5, 5, 0.5 do
        for y = -4, 4, 0.5 do
          expect(diamond:contains(x, y)).is(math.abs(x) + math.abs(y) <= 3)
          expect(stairs:contains(x, y))
            .is(x >= 0 and y >= 0 and (x <= 4 and y <= 1 or x <= 2 and y <= 3))
        end
      end
    end)

    it("is right among thousands of edges", function()
      local TEETH = 1000
      local comb = { { 0, -1 } }
      for x = 0, 2 * TEETH do comb[#comb + 1] = { x, x % 2 * 4 } end
      comb[#comb + 1] = { 2 * TEETH, -1 }
      local polygon, random = isect.polygon(comb), new_random(7)
      for _ = 1, 2000 do
        local x, y = random:integer(0, 8 * TEETH) / 4, random:integer(-2, 5)
        expect(polygon:contains(x, y)).is(y >= -1 and y <= 4 - 4 * math.abs(x % 2 - 1))
      end
      expect(#isect.line(0, 2, 1, 2):clip(polygon)).is(TEETH)
      expect(isect.ray(1500, 2, 1, 0):cast(polygon)).hits(0.5, { 1500.5, 2 }, { -4, 1 }, 1502)
    end)
  end)
end)
