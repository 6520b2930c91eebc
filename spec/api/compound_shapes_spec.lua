local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local solids = require "spec.support.solids"

local P = isect.point

describe("a polyline", function()
  it("is made of point-likes, or of flat pairs", function()
    local chain = isect.polyline { { 0, 0 }, { x = 1, y = 2 }, P(3, 1) }
    expect(chain.kind, chain.dim).is("polyline", 2)
    expect(chain:points()).is({ P(0, 0), P(1, 2), P(3, 1) })
    assert.is_true(chain == isect.polyline { 0, 0, 1, 2, 3, 1 })
    assert.is_false(chain == isect.polyline { 3, 1, 1, 2, 0, 0 })
    expect(isect.polyline({ { 0, 0, 0 }, { 1, 2, 3 } }).dim).is(3)
  end)

  it("is closed when it ends where it starts", function()
    expect(isect.polyline({ 0, 0, 1, 0, 0, 1, 0, 0 }).closed).is(true)
    expect(isect.polyline({ 0, 0, 1, 0, 0, 1 }).closed).is(false)
  end)

  it("has no inside, even when closed", function()
    expect(isect.polyline({ 0, 0, 4, 0, 0, 4, 0, 0 }):contains(1, 1)).is(false)
  end)

  it("keeps its own copy of the points", function()
    local points = { { 0, 0 }, { 1, 1 } }
    local chain = isect.polyline(points)
    points[2][1], chain:points()[1] = 9, nil
    expect(chain:points()).is({ P(0, 0), P(1, 1) })
  end)

  it("refuses too few points, half a pair, NaN and mixed dimensions", function()
    for cause, points in pairs {
      ["2 points"] = { { 0, 0 } },
      ["number"] = { 0, 0, 1, 1, 2 },
      ["NaN"] = { 0, 0, 1, doubles.NAN },
      ["3D"] = { { 0, 0 }, { 1, 1, 1 } },
    } do
      expect.bad_argument(1, "polyline", cause, function() isect.polyline(points) end)
    end
  end)
end)

describe("a polygon", function()
  local SQUARE, HOLE = { 0, 0, 6, 0, 6, 6, 0, 6 }, { 2, 2, 4, 2, 4, 4, 2, 4 }

  it("is made of point-likes, or of flat pairs", function()
    local polygon = isect.polygon(SQUARE)
    expect(polygon.kind, polygon.dim).is("polygon", 2)
    assert.is_true(polygon == isect.polygon { { 0, 0 }, { 6, 0 }, { 6, 6 }, { 0, 6 } })
    assert.is_false(polygon == isect.polygon(SQUARE, HOLE))
  end)

  it("takes either winding, closed or not", function()
    local clockwise, closed = { 0, 6, 6, 6, 6, 0, 0, 0 }, { 0, 0, 6, 0, 6, 6, 0, 6, 0, 0 }
    for _, ring in ipairs { SQUARE, clockwise, closed } do
      local polygon = isect.polygon(ring)
      expect(polygon:contains(1, 5), polygon:contains(0, 3), polygon:contains(-1, 0))
        .is(true, true, false)
    end
  end)

  it("leaves out its holes, but not their edges nor islands in them", function()
    local polygon = isect.polygon(SQUARE, HOLE, { 3, 3, 3.5, 3, 3, 3.5 })
    expect(polygon:contains(1, 3), polygon:contains(2, 3)).is(true, true)
    expect(polygon:contains(2.5, 3), polygon:contains(3.1, 3.1)).is(false, true)
  end)

  it("fills a ring that crosses itself by the even-odd rule", function()
    local star = isect.polygon { 0, 10, 6, -8, -10, 3, 10, 3, -6, -8 }
    expect(star:contains(0, 0), star:contains(0, 6), star:contains(0, 3)).is(false, true, true)
  end)

  it("is only its edges when it is flat", function()
    local flat = isect.polygon { 0, 0, 2, 2, 4, 4 }
    expect(flat:contains(3, 3), flat:contains(5, 5), flat:contains(1, 2)).is(true, false, false)
  end)

  it("names the ring that is wrong", function()
    expect.bad_argument(1, "polygon", "3 points", function() isect.polygon { 0, 0, 1, 1 } end)
    expect.bad_argument(2, "polygon", "3 points", function()
      isect.polygon(SQUARE, { 0, 0, 1, 1 })
    end)
    expect.bad_argument(3, "polygon", "infinite", function()
      isect.polygon(SQUARE, HOLE, { 0, 0, 1, 1, 2, math.huge })
    end)
    expect.bad_argument(1, "polygon", "2D", function()
      isect.polygon { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 } }
    end)
  end)
end)

describe("a polygon of bare numbers", function()
  it("is one ring", function()
    expect(isect.polygon(0, 0, 6, 0, 6, 6, 0, 6, nil)).is(isect.polygon { 0, 0, 6, 0, 6, 6, 0, 6 })
  end)

  it("names the number that is wrong or missing", function()
    expect.bad_argument(5, "polygon", "3 points", function() isect.polygon(0, 0, 1, 1) end)
    expect.bad_argument(8, "polygon", "number expected", function()
      isect.polygon(0, 0, 1, 0, 0, 1, 5)
    end)
    expect.bad_argument(3, "polygon", "NaN", function()
      isect.polygon(0, 0, doubles.NAN, 0, 0, 1)
    end)
    expect.bad_argument(7, "polygon", "got table", function()
      isect.polygon(0, 0, 9, 0, 0, 9, { 1, 1, 2, 1, 1, 2 })
    end)
  end)
end)

describe("a convex", function()
  local function corners(convex)
    local list = convex:vertices()
    table.sort(list, function(a, b)
      if a.x ~= b.x then return a.x < b.x end
      if a.y ~= b.y then return a.y < b.y end
      return a.z < b.z
    end)
    return list
  end

  local function octant_and(...)
    return isect.convex {
      isect.plane(-1, 0, 0, 0), isect.plane(0, -1, 0, 0), isect.plane(0, 0, -1, 0), ...
    }
  end

  it("holds what is on or behind every plane", function()
    local cube = solids.convex_cube(0, 2)
    expect(cube.kind, cube.dim).is("convex", 3)
    expect(cube:contains(1, 1, 1), cube:contains(2, 2, 2)).is(true, true)
    expect(cube:contains(1, doubles.above(2), 1)).is(false)
    assert.is_true(cube == solids.convex_cube(0, 2))
    assert.is_false(cube == solids.convex_cube(0, 3))
  end)

  it("keeps its own copy of the planes", function()
    local surface = isect.plane(0, 0, 1, 0)
    local sea = isect.convex { surface }
    surface:set(0, 0, 1, -9)
    expect(sea:contains(0, 0, 1)).is(false)
  end)

  describe("lists as vertices", function()
    it("its corners, correctly rounded", function()
      expect(corners(octant_and(isect.plane(3, 7, 10, -1))))
        .is({ P(0, 0, 0), P(0, 0, 0.1), P(0, 1 / 7, 0), P(1 / 3, 0, 0) })
    end)

    it("a corner once, though four planes meet there", function()
      local pyramid = isect.convex {
        isect.plane(3, 0, 3, -1), isect.plane(-3, 0, 3, -1), isect.plane(0, 3, 3, -1),
        isect.plane(0, -3, 3, -1), isect.plane(0, 0, -1, 0),
      }
      local r = 1 / 3
      expect(corners(pyramid))
        .is({ P(-r, -r, 0), P(-r, r, 0), P(0, 0, r), P(r, -r, 0), P(r, r, 0) })
    end)

    it("nothing for planes that repeat or cut nothing off", function()
      local slope = isect.plane(1, 1, 1, -1)
      expect(corners(octant_and(slope, isect.plane(2, 2, 2, -2), isect.plane(1, 0, 0, -5))))
        .is(corners(octant_and(slope)))
    end)

    it("the new corners where a plane shaves off a hair", function()
      local shaved = octant_and(isect.plane(1, 1, 1, -1), isect.plane(1, 0, 0, -doubles.below(1)))
      expect(#shaved:vertices()).is(6)
    end)

    it("no point twice, though corners that differ round to it", function()
      for sides = 3, 24 do
        local planes = { isect.plane(0, 0, -1, 0) }
        for i = 1, sides do
          local c, s = math.cos(2 * math.pi * i / sides), math.sin(2 * math.pi * i / sides)
          planes[i + 1] = isect.plane({ 3 + c, 3 + s, 0 }, { c, s, 0.5 })
        end
        local list = corners(isect.convex(planes))
        assert.is_true(#list > sides)
        for i = 2, #list do assert.is_false(list[i] == list[i - 1]) end
      end
    end)

    it("whatever corners an unbounded or empty one has", function()
      expect(octant_and():vertices()).is({ P(0, 0, 0) })
      expect(isect.convex({ isect.plane(0, 0, 1, 0) }):vertices()).is({})
      expect(octant_and(isect.plane(1, 1, 1, 1)):vertices()).is({})
    end)
  end)

  it("has no bounds when it is unbounded or empty", function()
    expect.error(function() octant_and():bounds() end, "bound")
    expect.error(function() octant_and(isect.plane(1, 1, 1, 1)):bounds() end, "bound")
  end)

  it("has bounds that hold the corners that no double reaches", function()
    local bounds = octant_and(isect.plane(3, 3, 3, -1)):bounds()
    assert.is_true(bounds.max.x > 1 / 3) -- the double 1 / 3 is below a third
    expect(bounds.min, bounds.max).near(P(0, 0, 0), P(1, 1, 1) / 3)
  end)

  it("takes from 1 to 256 planes, and only planes", function()
    local planes = {}
    for i = 1, 256 do planes[i] = isect.plane(math.cos(i), math.sin(i), 0, -1) end
    expect(isect.convex(planes):contains(0, 0, 9)).is(true)
    planes[257] = planes[1]
    expect.bad_argument(1, "convex", "256", function() isect.convex(planes) end)
    expect.bad_argument(1, "convex", "plane", function() isect.convex {} end)
    expect.bad_argument(1, "convex", "plane", function() isect.convex { P(1, 2, 3) } end)
  end)
end)

describe("bounds", function()
  it("are the least box around a shape made of points", function()
    local flat, deep = isect.box(-1, 0, 3, 5), isect.box(0, 0, -2, 4, 3, 1)
    expect(isect.segment(3, 0, -1, 5):bounds()).is(flat)
    expect(isect.triangle(3, 1, -1, 5, 0, 0):bounds()).is(flat)
    expect(isect.rect(3, 0, -4, 5):bounds().min).is(flat.min)
    expect(isect.polyline({ 3, 1, -1, 5, 0, 0 }):bounds()).is(flat)
    expect(isect.polygon({ 3, 1, 0, 2, 0, 0 }, { -1, 5, 0, 4, 0, 5 }):bounds()).is(flat)
    expect(isect.mesh({ 0, 0, 1, 4, 0, 0, 0, 3, -2 }):bounds()).is(deep)
    expect(deep:bounds()).is(deep)
    expect(P(1, 2):bounds()).is(isect.box(1, 2, 1, 2))
  end)

  it("hold all of a ball, though center plus radius rounds inward", function()
    local bounds = isect.sphere(1, 1, 1, 1e-20):bounds()
    assert.is_true(bounds.min.x < 1 and bounds.max.z > 1)
    expect(isect.circle(1, 2, 3):bounds()).near(isect.box(-2, -1, 4, 5))
  end)

  it("do not exist for rays, lines and planes", function()
    for _, name in ipairs { "ray", "line", "plane" } do
      local shape = isect[name](0, 0, 1, 1)
      expect.error(function() shape:bounds() end, "bounds")
    end
  end)

  it("raise when they are too large for doubles", function()
    expect.error(function() isect.circle(1e308, 0, 1e308):bounds() end, "too large")
  end)
end)
