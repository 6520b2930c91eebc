local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local solids = require "spec.support.solids"

local cast = isect.cast
local P, segment, ray, plane = isect.point, isect.segment, isect.ray, isect.plane

describe("cast", function()
  describe("at a 2D wall", function()
    local wall = segment(4, -3, 4, 3)

    it("gives t, the point, and the normal against the path", function()
      expect(cast(ray(0, 0, 2, 1), wall)).hits(2, { 4, 2 }, { -1, 0 })
      expect(cast(segment(6, 0, 0, 3), wall)).hits(1 / 3, { 4, 1 }, { 1, 0 })
      expect(cast(ray(0, 0, 1, 0), isect.line(7, 0, 3, 3))).hits(7, { 7, 0 }, { -3, -4 })
    end)

    it("has the wall's normal at its very end, and for a start on it", function()
      expect(cast(ray(0, 0, 4, 3), wall)).hits(1, { 4, 3 }, { -1, 0 })
      expect(cast(ray(4, 0, 1, 1), wall)).hits(0, { 4, 0 }, { -1, 0 })
    end)

    it("has the path reversed as its normal when it arrives edge-on", function()
      expect(cast(ray(4, 9, 0, -2), wall)).hits(3, { 4, 3 }, { 0, 1 })
    end)

    it("misses beside a parallel wall, and short of one", function()
      expect(cast(ray(3, 0, 0, 1), wall)).is(nil)
      expect(cast(segment(0, 0, doubles.below(4), 0), wall)).is(nil)
    end)
  end)

  describe("at a plane or 3D triangle", function()
    local surfaces = { plane(0, 0, 7, 0), isect.triangle(-9, -9, 0, 9, -9, 0, 0, 9, 0) }

    it("has the normal of the side that it comes from", function()
      for _, surface in ipairs(surfaces) do
        expect(cast(ray(0, 0, 2, 1, 0, -1), surface)).hits(2, { 2, 0, 0 }, { 0, 0, 1 })
        expect(cast(ray(0, 0, -2, 1, 0, 1), surface)).hits(2, { 2, 0, 0 }, { 0, 0, -1 })
        expect(cast(ray(0, 0, 0, 1, 0, 1), surface)).hits(0, { 0, 0, 0 }, { 0, 0, -1 })
      end
    end)

    it("has the path reversed when it runs in the surface", function()
      expect(cast(ray(1, 1, 0, 3, 4, 0), surfaces[1])).hits(0, { 1, 1, 0 }, { -3, -4, 0 })
      expect(cast(ray(-3, -13, 0, 3, 4, 0), surfaces[2])).hits(1, { 0, -9, 0 }, { -3, -4, 0 })
    end)

    it("misses above a parallel surface", function()
      for _, surface in ipairs(surfaces) do
        expect(cast(ray(0, 0, doubles.SMALLEST, 1, 0, 0), surface)).is(nil)
      end
    end)

    it("has a unit normal at any scale", function()
      for _, size in ipairs { doubles.SMALLEST, 2 ^ 1000 } do
        expect(cast(ray(0, 0, 1, 0, 0, -1), plane(0, 3 * size, 4 * size, 0)))
          .hits(1, { 0, 0, 0 }, { 0, 3, 4 })
      end
    end)
  end)

  describe("at something with no face", function()
    it("has the path reversed as its normal", function()
      expect(cast(ray(0, 0, 3, 4), P(6, 8))).hits(2, { 6, 8 }, { -3, -4 })
      expect(cast(ray(0, 0, 3, 4), segment(6, 8, 6, 8))).hits(2, { 6, 8 }, { -3, -4 })
      for _, wire in ipairs {
        segment(2, 3, 0, 2, 3, 9), ray(2, 3, 0, 0, 0, 1), isect.line(2, 3, 0, 2, 3, 1),
        isect.triangle(2, 3, 0, 2, 3, 1, 2, 3, 9),
      } do
        expect(cast(ray(0, 0, 0, 2, 3, 6), wire)).hits(1, { 2, 3, 6 }, { -2, -3, -6 })
      end
    end)
  end)

  describe("at a box", function()
    local box = isect.box(1, 1, 1, 3, 3, 3)

    it("has the normal of the face that it enters, and no face number", function()
      expect(cast(ray(2, 9, 2, 0, -2, 0), box)).hits(3, { 2, 3, 2 }, { 0, 1, 0 })
      expect(cast(ray(0, 1, 2, 1), isect.rect(1, 0, 5, 5))).hits(0.5, { 1, 1.5 }, { -1, 0 })
    end)

    it("takes x before y before z at an edge or corner", function()
      expect(cast(ray(0, 0, 0, 1, 1, 1), box)).hits(1, { 1, 1, 1 }, { -1, 0, 0 })
      expect(cast(ray(2, 4, 0, 0, -1, 1), box)).hits(1, { 2, 3, 1 }, { 0, 1, 0 })
    end)

    it("enters through the face across its way when it slides along another", function()
      expect(cast(ray(1, 0, 2, 0, 1, 0), box)).hits(1, { 1, 1, 2 }, { 0, -1, 0 })
    end)

    it("hits at once from inside or from a face, with the path reversed", function()
      expect(cast(ray(2, 2, 2, 0, 3, 4), box)).hits(0, { 2, 2, 2 }, { 0, -3, -4 })
      expect(cast(ray(2, 2, 1, 0, 3, 4), box)).hits(0, { 2, 2, 1 }, { 0, -3, -4 })
      expect(cast(ray(2, 2, 3, 0, 3, 4), box)).hits(0, { 2, 2, 3 }, { 0, -3, -4 })
    end)
  end)

  describe("at a convex or 2D triangle", function()
    it("takes the first given of the faces that it enters at once", function()
      local west, south = plane(-2, 0, 0, 2), plane(0, -2, 0, 2)
      local shot = ray(0, 0, 0, 1, 1, 0)
      expect(cast(shot, isect.convex { west, south })).hits(1, { 1, 1, 0 }, { -1, 0, 0 })
      expect(cast(shot, isect.convex { south, west })).hits(1, { 1, 1, 0 }, { 0, -1, 0 })
      expect(cast(ray(0, 0, 1, 1), isect.triangle(1, 1, 5, 1, 1, 5))).hits(1, { 1, 1 }, { 0, -1 })
      expect(cast(ray(0, 0, 1, 1), isect.triangle(1, 1, 1, 5, 5, 1))).hits(1, { 1, 1 }, { -1, 0 })
    end)

    it("hits at once from inside", function()
      expect(cast(ray(2, 2, 3, 4), isect.triangle(1, 1, 5, 1, 1, 5))).hits(0, { 2, 2 }, { -3, -4 })
      expect(cast(ray(1, 1, 1, 0, 3, 4), solids.convex_cube(0, 2)))
        .hits(0, { 1, 1, 1 }, { 0, -3, -4 })
    end)
  end)

  describe("at a circle or sphere", function()
    local circle = isect.circle(10, 0, 5)

    it("has the normal out from the centre, for a tangent too", function()
      expect(cast(ray(0, 3, 2, 0), circle)).near(3, 6, 3, -0.8, 0.6)
      expect(cast(ray(0, 5, 2, 0), circle)).near(5, 10, 5, 0, 1)
      expect(cast(ray(2, 3, 16, 0, 0, -1), isect.sphere(0, 0, 0, 7)))
        .near(10, 2, 3, 6, 2 / 7, 3 / 7, 6 / 7)
    end)

    it("hits at once from inside or from the rim", function()
      expect(cast(ray(9, 1, 3, 4), circle)).hits(0, { 9, 1 }, { -3, -4 })
      expect(cast(ray(5, 0, 3, 4), circle)).hits(0, { 5, 0 }, { -3, -4 })
    end)

    it("has the right normal on a small one far from the origin", function()
      local _, _, _, nx, ny = cast(ray(0, 3 * 2 ^ -30, 1, 0), isect.circle(1e15, 0, 5 * 2 ^ -30))
      expect(nx, ny).near(-0.8, 0.6)
    end)

    it("has a small t to full precision", function()
      expect((cast(ray(5 - 2 ^ -45, 0, 1, 0), circle))).is(expect.about(2 ^ -45))
    end)
  end)

  describe("at a polygon", function()
    local yard = isect.polygon({ 0, 0, 8, 0, 8, 8, 0, 8 }, { 2, 2, 6, 2, 6, 6, 2, 6 })

    it("numbers the edge by its first point, counting on through the holes", function()
      expect(cast(ray(4, -2, 0, 1), yard)).hits(2, { 4, 0 }, { 0, -1 }, 1)
      expect(cast(ray(-2, 4, 1, 0), yard)).hits(2, { 0, 4 }, { -1, 0 }, 4)
      expect(cast(ray(4, 4, 1, 0), yard)).hits(2, { 6, 4 }, { -1, 0 }, 6)
    end)

    it("counts a ring's repeated first point", function()
      local closed = isect.polygon({ 0, 0, 8, 0, 8, 8, 0, 8, 0, 0 }, { 2, 2, 6, 2, 6, 6, 2, 6 })
      expect(cast(ray(4, 4, 1, 0), closed)).hits(2, { 6, 4 }, { -1, 0 }, 7)
    end)

    it("takes the lowest edge at a corner", function()
      expect(cast(ray(-1, -1, 1, 1), yard)).hits(1, { 0, 0 }, { 0, -1 }, 1)
      expect(cast(ray(9, 9, -1, -1), yard)).hits(1, { 8, 8 }, { 1, 0 }, 2)
    end)

    it("has no edge for a start inside, and the edge for a start on one", function()
      expect(cast(ray(1, 1, 3, 4), yard)).hits(0, { 1, 1 }, { -3, -4 }, nil)
      expect(cast(ray(8, 1, -3, 4), yard)).hits(0, { 8, 1 }, { 3, -4 }, 2)
    end)
  end)

  describe("at a polyline", function()
    it("gives the nearest edge, or the lowest at a joint", function()
      local fence = isect.polyline { 6, -2, 6, 2, 3, 2, 3, -2 }
      expect(cast(ray(0, 0, 1, 0), fence)).hits(3, { 3, 0 }, { -1, 0 }, 3)
      expect(cast(ray(0, 0, 3, 2), fence)).hits(1, { 3, 2 }, { 0, -1 }, 2)
    end)

    it("has the path reversed as its normal in 3D", function()
      local wire = isect.polyline { { 9, 9, 9 }, { 3, 4, -1 }, { 3, 4, 1 } }
      expect(cast(ray(0, 0, 0, 3, 4, 0), wire)).hits(1, { 3, 4, 0 }, { -3, -4, 0 }, 2)
    end)
  end)

  describe("at a mesh", function()
    local cube = isect.mesh(solids.cube(0, 4))

    it("gives the nearest face, from outside or inside", function()
      expect(cast(ray(3, 1, 9, 0, 0, -1), cube)).hits(5, { 3, 1, 4 }, { 0, 0, 1 }, 11)
      expect(cast(ray(1, 3, 1, 0, 0, 1), cube)).hits(3, { 1, 3, 4 }, { 0, 0, -1 }, 12)
    end)

    it("takes the lowest face at a seam or a corner", function()
      expect(cast(ray(2, 2, 9, 0, 0, -1), cube)).hits(5, { 2, 2, 4 }, { 0, 0, 1 }, 11)
      expect(cast(ray(5, 5, 5, -1, -1, -1), cube)).hits(1, { 4, 4, 4 }, { 1, 0, 0 }, 3)
    end)

    it("tells apart two faces whose t rounds alike", function()
      local sheets = isect.mesh {
        -1, -1, 1e-30, 1, -1, 1e-30, 0, 1, 1e-30, -1, -1, 0, 1, -1, 0, 0, 1, 0,
      }
      expect(cast(ray(0, 0, -1, 0, 0, 1), sheets)).hits(1, { 0, 0, 0 }, { 0, 0, -1 }, 2)
    end)
  end)

  describe("with from", function()
    local box = isect.rect(2, -1, 4, 2)

    it("ignores what comes before it, but not what is just there", function()
      local wall = segment(2, -1, 2, 1)
      expect(cast(ray(0, 0, 1, 0), wall, 2)).hits(2, { 2, 0 }, { -1, 0 })
      expect(cast(ray(0, 0, 1, 0), wall, doubles.above(2))).is(nil)
      expect(cast(ray(0, 0, 1, 0), isect.polyline { 2, 1, 2, -1, 5, -1, 5, 1 }, 3))
        .hits(5, { 5, 0 }, { -1, 0 }, 3)
    end)

    it("gives t = from where the path is then in the target", function()
      expect(cast(ray(0, 0, 2, 0), box, 1.5)).hits(1.5, { 3, 0 }, { -1, 0 })
      expect(cast(ray(0, 0, 2, 0), isect.circle(4, 0, 2), 1.5)).hits(1.5, { 3, 0 }, { -1, 0 })
      expect(cast(ray(0, 0, 2, 0), isect.polygon { 2, -1, 6, -1, 4, 5 }, 1.5))
        .hits(1.5, { 3, 0 }, { -1, 0 })
    end)

    it("leaves nothing of a segment beyond its end", function()
      expect(cast(segment(0, 0, 3, 0), box, 1)).hits(1, { 3, 0 }, { -1, 0 })
      expect(cast(segment(0, 0, 3, 0), box, 1.25)).is(nil)
    end)

    it("refuses a negative number, NaN and infinity", function()
      for cause, from in pairs { negative = -1, NaN = doubles.NAN, infinite = math.huge } do
        expect.bad_argument(3, "cast", cause, function() cast(ray(0, 0, 1, 0), box, from) end)
      end
    end)
  end)

  it("of a segment of no length has a zero normal, and only the parameter 0", function()
    local still, box = segment(1, 1, 1, 1), isect.box(0, 0, 2, 2)
    expect(cast(still, box)).is(0, 1, 1, 0, 0)
    expect(cast(still, box, 0.5)).is(nil)
  end)

  it("gives math.huge for a t that is too large, and raises for such a point", function()
    expect(cast(ray(0, 0, 1e-300, 0), isect.line(1e300, 0, 1e300, 1)))
      .hits(math.huge, { 1e300, 0 }, { -1, 0 })
    local glide = ray(0, 1e300, 1, -1e-300)
    expect.error(function() cast(glide, isect.line(0, 0, 1, 0)) end, "too large")
  end)
end)
