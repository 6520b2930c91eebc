local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local solids = require "spec.support.solids"

local P, hull, segment, ray = isect.point, isect.hull, isect.segment, isect.ray

describe("a hull", function()
  local diamond, gem = hull { 0, 2, 2, 0, -2, 0, 0, -2 }, hull((solids.octahedron(3)))

  it("takes point-likes or flat pairs, and shows how many corners it has", function()
    expect(diamond.kind, diamond.dim, gem.dim).is("hull", 2, 3)
    expect(hull { P(0, 2), { 2, 0 }, { x = -2, y = 0 }, { 0, -2 } }).is(diamond)
    expect(tostring(gem), tostring(hull { 1, 1, 1, 1 }))
      .is("isect.hull (6 corners)", "isect.hull (1 corner)")
    expect(gem:bounds()).is(isect.box(-3, -3, -3, 3, 3, 3))
  end)

  it("equals one with the same corners, and no other", function()
    assert.is_true(diamond == hull { 0, 0, 0, -2, 1, 1, -2, 0, 2, 0, 0, 2 })
    assert.is_false(diamond == hull { 0, 2, 2, 0, -2, 0, 0, doubles.above(-2) })
    assert.is_false(hull { { 1, 2 } } == hull { { 1, 2, 0 } })
  end)

  it("cannot be changed", function()
    expect(gem.set, gem.unpack).is(nil, nil)
    expect.error(function() gem.dim = 2 end, "immutable")
  end)

  it("refuses what is not one list of points of one dimension", function()
    expect.bad_argument(1, "hull", "at least 1 point expected", function() hull {} end)
    expect.bad_argument(1, "hull", "2 numbers a point", function() hull { 1, 2, 3 } end)
    expect.bad_argument(1, "hull", "item 2: 2D", function() hull { { 0, 0 }, { 0, 0, 0 } } end)
    expect.bad_argument(1, "hull", "NaN", function() hull { 0, doubles.NAN } end)
    expect.bad_argument(1, "hull", "list of points", function() hull(0, 0, 1, 1) end)
    expect.bad_argument(2, "hull", "one list", function() hull({ 0, 0 }, { 1, 1 }) end)
  end)

  describe("lists as vertices", function()
    it("its corners, counter-clockwise from the least", function()
      expect(diamond:vertices()).is({ P(-2, 0), P(0, -2), P(2, 0), P(0, 2) })
    end)

    it("no point that repeats, or lies on an edge, on a face or inside", function()
      local lattice = {}
      for i = 0, 53 do
        lattice[#lattice + 1] = { i % 3, math.floor(i / 3) % 3, math.floor(i / 9) % 3 }
      end
      expect(#hull(lattice):vertices(), hull(lattice)).is(8, hull((solids.cube(0, 2))))
      expect(hull({ 2, 0, 4, 0, 0, 0, 1, 1, 2, 2, 0, 4, 4, 0 }):vertices())
        .is({ P(0, 0), P(4, 0), P(0, 4) })
    end)

    it("a point a hair outside an edge or a face", function()
      expect(#hull({ 0, 0, 4, 0, 0, 4, 2, doubles.above(2) }):vertices()).is(4)
      local points = solids.octahedron(3)
      points[7] = { 1, 1, doubles.above(1) }
      expect(#hull(points):vertices()).is(7)
    end)

    it("the ends of points in line, and a lone point", function()
      expect(hull({ { 2, 2, 2 }, { 3, 3, 3 }, { 1, 1, 1 } }):vertices())
        .is({ P(1, 1, 1), P(3, 3, 3) })
      expect(hull({ 5, 6, 5, 6 }):vertices()).is({ P(5, 6) })
    end)

    it("every point of a parabola, in whatever order they come", function()
      local random, points, want = new_random(16), {}, {}
      for x = 1, 500 do
        want[x] = P(x, x * x)
        table.insert(points, random:integer(1, x), want[x])
      end
      expect(hull(points):vertices()).is(want)
    end)
  end)

  it("is solid, up to its slanted faces and no further", function()
    expect(gem:contains(0, 0, 0), gem:contains(1, 1, 1), gem:contains(1, 1, doubles.above(1)))
      .is(true, true, false)
    expect(gem:distance(isect.sphere(0, 0, 0, 1)), diamond:distance(isect.rect(-9, -9, 18, 18)))
      .is(0, 0)
  end)

  it("touches one that rests on a face or an edge, and misses it a hair away", function()
    local function beside(x) return hull { { x, 1, 1 }, { 3, 0, 3 }, { 0, 3, 3 }, { 3, 3, 0 } } end
    expect(gem:intersects(beside(1)), gem:intersects(beside(doubles.above(1)))).is(true, false)
    expect(diamond:intersects(hull { 2, 0, 0, 2, 2, 2 })).is(true)
    expect(diamond:distance(hull { 3, 1, 1, 3, 3, 3 })).near(math.sqrt(2))
  end)

  it("has its closest point on a face, an edge or a corner", function()
    expect(gem:closest { 2, 2, 2 }).is(P(1, 1, 1), P(2, 2, 2), nil, nil)
    expect(gem:closest { 4, 4, 0 }).is(P(1.5, 1.5, 0), P(4, 4, 0), nil, nil)
    expect(gem:closest(segment(5, -1, 0, 5, 3, 0))).is(P(3, 0, 0), P(5, 0, 0), nil, 0.25)
  end)

  it("is hit with the normal of a face, and no number for it", function()
    expect(ray(1, 1, 9, 0, 0, -1):cast(gem)).hits(8, { 1, 1, 1 }, { 1, 1, 1 })
    expect(ray(1, 9, 0, -3):cast(diamond)).hits(8 / 3, { 1, 1 }, { 1, 1 })
    expect(ray(-9, 0, 1, 0):cast(diamond)).hits(7, { -2, 0 }, { -1, -1 }) -- the first edge wins
    expect(ray(0, 0, 1, 0):cast(diamond)).hits(0, { 0, 0 }, { -1, 0 })
  end)

  it("cuts a stretch, an edge or a corner from a path", function()
    expect(ray(-9, 1, 1, 0):intersect(diamond)).is(segment(-1, 1, 1, 1), 8, nil)
    expect(isect.line(5, -2, 0, 4, -1, 0):clip(gem)).is({ segment(3, 0, 0, 0, 3, 0) })
    expect(diamond:intersect(segment(2, -1, 2, 1))).is(P(2, 0), nil, 0.5)
  end)

  it("that is flat acts as what it covers", function()
    local tile = hull { { 0, 0, 1 }, { 2, 0, 1 }, { 2, 2, 1 }, { 0, 2, 1 } }
    expect(ray(1, 1, 0, 0, 0, 1):cast(tile)).hits(1, { 1, 1, 1 }, { 0, 0, -1 })
    expect(ray(-1, 1, 1, 1, 0, 0):intersect(tile)).is(segment(0, 1, 1, 2, 1, 1), 1, nil)
    expect(tile:contains(1, 1, doubles.above(1)), tile:distance { 1, 1, -2 }).near(false, 3)
    expect(segment(1, -1, 1, 1):intersect(hull { 0, 0, 4, 0, 2, 0 })).is(P(1, 0), 0.5, nil)
    expect(hull({ 3, 4 }):distance { 0, 0 }).near(5)
  end)
end)
