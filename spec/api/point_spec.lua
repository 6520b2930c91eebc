local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"

local P = isect.point

describe("a point", function()
  describe("in 2D", function()
    it("has x and y, by name and by index, and no z", function()
      local p = P(3, -4.5)
      expect(p.x, p.y, p.z).is(3, -4.5, nil)
      expect(p[1], p[2], p[3]).is(3, -4.5, nil)
      expect(#p, p.dim, p.kind).is(2, 2, "point")
      expect(p:unpack()).is(3, -4.5)
      expect(select("#", p:unpack())).is(2)
    end)

    it("has a number for a cross product", function()
      expect(P(2, 1):cross(P(1, 3)), P(1, 3):cross { 2, 1 }).is(5, -5)
    end)

    it("turns a quarter to the left", function()
      expect(P(2, 1):perp()).is(P(-1, 2))
    end)
  end)

  describe("in 3D", function()
    it("has x, y and z, by name and by index", function()
      local p = P(1, 2, 3)
      expect(p.x, p.y, p.z, p[1], p[2], p[3], p[4], p[0]).is(1, 2, 3, 1, 2, 3, nil, nil)
      expect(#p, p.dim).is(3, 3)
      expect(p:unpack()).is(1, 2, 3)
    end)

    it("has a point for a cross product", function()
      expect(P(1, 2, 3):cross(P(4, 5, 6))).is(P(-3, 6, -3))
    end)

    it("has no perp", function()
      expect.error(function() P(1, 2, 3):perp() end, "2D")
    end)
  end)

  it("is immutable", function()
    local p = P(1, 2)
    expect.error(function() p.x = 5 end)
    expect.error(function() p[1] = 5 end)
    expect.error(function() p:set(5, 6) end)
    expect(p:unpack()).is(1, 2)
  end)

  it("equals a point with the same coordinates, and nothing else", function()
    assert.is_true(P(1, 2) == P { 1, 2 })
    assert.is_true(P(0, 2) == P(doubles.NEGATIVE_ZERO, 2))
    assert.is_false(P(1, 2) == P(1, doubles.above(2)))
    assert.is_false(P(1, 2) == P(1, 2, 0))
    assert.is_false(P(1, 2) == isect.segment(1, 2, 1, 2))
    assert.is_false(P(1, 2) == io.stdout)
  end)

  describe("as a vector", function()
    it("adds, subtracts, negates and scales", function()
      expect(P(1, 2) + P(10, 20), P(1, 2, 3) - P(3, 5, 7)).is(P(11, 22), P(-2, -3, -4))
      expect(-P(1, -2)).is(P(-1, 2))
      expect(P(1, 2) * 3, 3 * P(1, 2), P(1, 2, 3) / 4).is(P(3, 6), P(3, 6), P(0.25, 0.5, 0.75))
    end)

    it("takes a point-like on either side", function()
      expect(P(1, 2) + { 3, 4 }, { x = 9, y = 9 } - P(1, 2)).is(P(4, 6), P(8, 7))
    end)

    it("computes in plain doubles", function()
      expect((P(0.1, 1) + P(0.2, 1)).x).is(0.1 + 0.2)
      expect((P(5, 1) / 3).x).is(5 / 3)
      expect(P(1, 2, 3):dot { 4, -5, 6 }).is(12)
    end)

    it("has a length at any scale", function()
      for _, scale in ipairs { 1, 1e-300, 1e300 } do
        expect((P(3, 4) * scale):length()).is(expect.about(5 * scale))
        expect((P(2, -3, 6) * scale):length()).is(expect.about(7 * scale))
      end
      expect(P(0, 0):length(), P(doubles.SMALLEST, 0):length()).is(0, doubles.SMALLEST)
      expect(P(doubles.LARGEST, doubles.LARGEST):length()).is(math.huge)
    end)

    it("normalizes at any scale", function()
      for _, scale in ipairs { 1, doubles.SMALLEST, 4e307 } do
        expect((P(3, -4) * scale):normalized()).near(P(0.6, -0.8))
      end
    end)

    it("refuses a result that is not finite", function()
      local far = P(doubles.LARGEST, 1)
      expect.error(function() return far + far end, "too large")
      expect.error(function() return far - -far end, "too large")
      expect.error(function() return far * 2 end, "too large")
      expect.error(function() return P(1e200, 0, 0):cross { 0, 1e200, 0 } end, "too large")
      expect.error(function() return P(1, 2) / 0 end, "zero")
      expect.error(function() return P(1, 2) * doubles.NAN end, "NaN")
    end)

    it("never gives NaN for a product that overflows", function()
      for _, product in ipairs { "dot", "cross" } do
        local a = P(1e200, 1e200)
        local b = product == "dot" and P(1e200, -1e200) or a
        local ok, value = pcall(a[product], a, b)
        assert.is_true(not ok or value == value)
      end
    end)

    it("refuses operands that make no sense", function()
      expect.error(function() return P(1, 2) + P(1, 2, 3) end, "2D", "3D")
      expect.error(function() return P(1, 2):dot { 1, 2, 3 } end, "2D", "3D")
      expect.error(function() return P(1, 2) + 1 end)
      expect.error(function() return P(1, 2) * P(1, 2) end)
      expect.error(function() return 1 / P(1, 2) end)
    end)
  end)
end)

describe("a point-like", function()
  it("is a list, or a table with x, y and perhaps z", function()
    expect(P { 1, 2 }, P { 1, 2, 3 }).is(P(1, 2), P(1, 2, 3))
    expect(P { x = 1, y = 2 }, P { x = 1, y = 2, z = 3 }).is(P(1, 2), P(1, 2, 3))
    expect(P(P(1, 2))).is(P(1, 2))
  end)

  it("may keep its coordinates behind a metatable", function()
    expect(P(setmetatable({}, { __index = { x = 7, y = 8 } }))).is(P(7, 8))
  end)

  it("may be another library's userdata", function()
    local vector = io.tmpfile()
    vector:close()
    debug.setmetatable(vector, { __index = { x = 1, y = 2, z = 3 } })
    expect(P(vector)).is(P(1, 2, 3))
  end)

  if rawget(_G, "jit") then
    it("may be cdata", function()
      local ffi = require "ffi"
      expect(P(ffi.new("struct { double x, y; }", 1, 2))).is(P(1, 2))
      expect(P(ffi.new("struct { float x, y, z; }", 1, 2, 3))).is(P(1, 2, 3))
    end)
  end

  it("serves as a shape in any query", function()
    local wall = isect.segment(0, 0, 4, 0)
    expect(isect.intersect({ 1, 0 }, wall)).is(P(1, 0), nil, 0.25)
    expect(isect.intersects(wall, { x = 5, y = 0 })).is(false)
    expect(isect.distance({ 0, 0 }, { 3, 4 })).near(5)
    expect(wall:cast { 2, 0 }).hits(0.5, { 2, 0 }, { -1, 0 })
    expect(wall:clip { 2, 0 }).is({ P(2, 0) })
  end)

  it("needs two or three numbers", function()
    for _, wrong in ipairs {
      {}, { 1 }, { x = 1 }, { 1, "2" }, { 1, 2, "3" }, { x = 1, y = 2, z = true },
    } do
      expect.bad_argument(1, "point", "number", function() P(wrong) end)
    end
    expect.bad_argument(1, "point", "2 or 3", function() P { 1, 2, 3, 4 } end)
  end)
end)

describe("normalized with a fallback", function()
  it("gives it as a point, and only for a zero vector", function()
    expect(P(0, 0):normalized { 0, 5 }, P(0, 0, 0):normalized(P(0, 0, 0))).is(P(0, 5), P(0, 0, 0))
    expect(P(0, 5e-324):normalized { 1, 0 }).is(P(0, 1))
  end)

  it("raises without one, or for one of the other dimension", function()
    expect.error(function() P(0, 0):normalized() end, "zero vector", "fallback")
    expect.bad_argument(1, "normalized", "2D expected", function()
      P(0, 0):normalized { 1, 0, 0 }
    end)
  end)
end)
