local isect = require "isect"
local expect = require "spec.support.expect"
local solids = require "spec.support.solids"

local clip = isect.clip
local P, segment, ray, line = isect.point, isect.segment, isect.ray, isect.line

describe("clip", function()
  it("gives an empty list for a miss", function()
    expect(clip(ray(0, 0, -1, 0), isect.rect(1, -1, 2, 2))).is({})
  end)

  it("gives a ray or line for a piece that is unbounded", function()
    local sea = isect.convex { isect.plane(0, 0, 1, 0) }
    expect(clip(ray(0, 0, 2, 1, 1, -1), sea)).is({ ray(2, 2, 0, 1, 1, -1) })
    expect(clip(line(0, 0, 1, 1), line(5, 5, 3, 3))).is({ line(0, 0, 1, 1) })
  end)

  describe("by a polygon", function()
    local crown = isect.polygon { 0, 0, 8, 0, 8, 4, 6, 2, 4, 4, 2, 2, 0, 4 }

    it("gives the pieces in order along the path", function()
      expect(clip(line(0, 3, 1, 3), crown))
        .is({ segment(0, 3, 1, 3), segment(3, 3, 5, 3), segment(7, 3, 8, 3) })
      expect(clip(ray(4, 3, -1, 0), crown)).is({ segment(4, 3, 3, 3), segment(1, 3, 0, 3) })
    end)

    it("gives points where the path only touches corners", function()
      expect(clip(line(0, 4, 1, 4), crown)).is({ P(0, 4), P(4, 4), P(8, 4) })
    end)

    it("merges pieces that touch at a corner or go on along an edge", function()
      expect(clip(line(0, 2, 1, 2), crown)).is({ segment(0, 2, 8, 2) })
      expect(clip(line(0, 0, 1, 1), crown)).is({ segment(0, 0, 4, 4) })
    end)

    it("keeps a path that is wholly inside, of no length too", function()
      expect(clip(segment(1, 1, 7, 1), crown)).is({ segment(1, 1, 7, 1) })
      expect(clip(segment(1, 1, 1, 1), crown)).is({ P(1, 1) })
    end)

    it("skips a hole, but not the hole's edge", function()
      local yard = isect.polygon({ 0, 0, 6, 0, 6, 6, 0, 6 }, { 2, 2, 4, 2, 4, 4, 2, 4 })
      expect(clip(segment(-1, 3, 5, 3), yard)).is({ segment(0, 3, 2, 3), segment(4, 3, 5, 3) })
      expect(clip(line(0, 2, 1, 2), yard)).is({ segment(0, 2, 6, 2) })
    end)

    it("runs on through the point where a ring crosses itself", function()
      local bow = isect.polygon { 0, 0, 4, 4, 4, 0, 0, 4 }
      expect(clip(line(0, 2, 1, 2), bow)).is({ segment(0, 2, 4, 2) })
      expect(clip(line(2, 0, 2, 1), bow)).is({ P(2, 2) })
    end)

    it("keeps pieces apart across a gap too narrow to show in the result", function()
      local slit = isect.polygon { -1, -1, 2, -1, 2, 1, 1 + 2 ^ -52, 1, 1, -2 ^ -20, 1, 1, -1, 1 }
      expect(clip(line(0, 0, 1, 0), slit)).is({ segment(-1, 0, 1, 0), segment(1, 0, 2, 0) })
    end)
  end)

  describe("by a polyline", function()
    it("gives a joint once, and edges along the path as one piece", function()
      local trail = isect.polyline { 0, 1, 1, 0, 2, 1, 3, 0, 5, 0, 4, 0, 6, 0, 6, 1, 8, -1 }
      expect(clip(line(0, 0, 1, 0), trail)).is({ P(1, 0), segment(3, 0, 6, 0), P(7, 0) })
    end)
  end)

  describe("by a mesh", function()
    local cube = isect.mesh(solids.cube(0, 4))

    it("gives each point of the surface once, however many faces meet there", function()
      expect(clip(line(2, 2, 0, 2, 2, -1), cube)).is({ P(2, 2, 4), P(2, 2, 0) })
      expect(clip(line(0, 0, 0, 1, 1, 1), cube)).is({ P(0, 0, 0), P(4, 4, 4) })
    end)

    it("gives one stretch across the faces of a side", function()
      expect(clip(ray(-1, 1, 4, 1, 0, 0), cube)).is({ segment(0, 1, 4, 4, 1, 4) })
    end)
  end)
end)
