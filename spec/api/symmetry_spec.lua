local isect = require "isect"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local shapes = require "spec.support.shapes"

local PATHS = { "segment", "ray", "ray_through", "line", "line_along" }
local TARGETS = {
  [2] = { "segment", "ray", "line", "triangle", "box", "hull" },
  [3] = {
    "segment", "ray", "line", "triangle", "box", "plane", "equation", "plane_through", "convex",
    "hull",
  },
}

local function reversed(shape)
  return shape and shape.kind == "segment" and isect.segment(shape.p1, shape.p0) or shape
end

for dim = 2, 3 do
  describe(("in %dD, on a grid of tenths,"):format(dim), function()
    local function each_pair(firsts, seconds, check)
      local maker = shapes.maker(new_random(9), { dim = dim, scale = 0.1 })
      for _ = 1, 2000 do
        local a, b = maker:any(firsts), maker:any(seconds)
        expect.given({ a, b }, function() check(a, b) end)
      end
    end

    it("swapping the arguments keeps a crossing point and swaps its parameters", function()
      each_pair(PATHS, TARGETS[dim], function(a, b)
        local common, s, t = a:intersect(b)
        if common == nil or common.kind == "point" then
          expect(b:intersect(a)).is(common, t, s)
        else
          expect(b:intersect(a).kind).is(common.kind)
        end
      end)
    end)

    it("reversing a segment only reverses the result", function()
      each_pair({ "segment" }, TARGETS[dim], function(a, b)
        expect((reversed(a):intersect(b))).is(reversed((a:intersect(b))))
        expect((a:intersect(reversed(b)))).is((a:intersect(b)))
      end)
    end)

    it("swapping the arguments keeps intersects and the distance", function()
      local forms = shapes.forms_without_convex(dim)
      each_pair(forms, forms, function(a, b)
        expect(b:intersects(a), b:intersects(a, 0.1)).is(a:intersects(b), a:intersects(b, 0.1))
        expect(b:distance(a)).is(a:distance(b))
      end)
    end)
  end)

  for _, power in ipairs { -900, -300, 300, 900 } do
    describe(("in %dD, scaling by 2^%d"):format(dim, power), function()
      local factor = 2 ^ power

      local function each_pair(firsts, seconds, check)
        local plain = shapes.maker(new_random(10), { dim = dim, scale = 0.1 })
        local scaled = shapes.maker(new_random(10), { dim = dim, scale = 0.1 * factor })
        for _ = 1, 300 do
          local a, b = plain:any(firsts), plain:any(seconds)
          local big_a, big_b = scaled:any(firsts), scaled:any(seconds)
          expect.given({ a, b }, function() check(a, b, big_a, big_b) end)
        end
      end

      it("scales an intersection and keeps its parameters", function()
        each_pair(PATHS, TARGETS[dim], function(a, b, big_a, big_b)
          local common, s, t = a:intersect(b)
          local numbers = common and { common:unpack() } or {}
          for i, number in ipairs(numbers) do numbers[i] = number * factor end
          local big_common, big_s, big_t = big_a:intersect(big_b)
          expect(big_common and { big_common:unpack() } or {}, big_s, big_t).is(numbers, s, t)
        end)
      end)

      it("keeps every decision, and scales distances", function()
        local forms = shapes.forms_without_convex(dim)
        each_pair(forms, forms, function(a, b, big_a, big_b)
          expect(big_a:intersects(big_b)).is(a:intersects(b))
          expect(big_a:intersects(big_b, 0.1 * factor)).is(a:intersects(b, 0.1))
          expect(big_a:distance(big_b) / factor).near(a:distance(b))
        end)
      end)
    end)
  end
end
