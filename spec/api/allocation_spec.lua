local isect = require "isect"
local expect = require "spec.support.expect"
local garbage = require "spec.support.garbage"
local shapes = require "spec.support.shapes"

describe("garbage", function()
  it("is seen by the measure that these specs use", function()
    assert.is_true(garbage(function() return isect.point(1, 2) end) > 0)
  end)

  it("is not made by intersect_segments", function()
    expect(garbage(function()
      isect.intersect_segments(0, 0, 1, 1, 0, 1, 1, 0)
      isect.intersect_segments(0, 0, 2, 2, 1, 1, 3, 3)
      isect.intersect_segments(0, 0, 1e300, 1e-300, 1, 0, 1, 1)
    end)).is(0)
  end)

  it("is not made by side, set, unpack or reading a number", function()
    local wall, ground = isect.segment(0, 0, 1, 1), isect.plane(0, 0, 1, 0)
    local ball, pill = isect.circle(0, 0, 1), isect.capsule(0, 0, 1, 1, 1)
    local list, fields, point = { 1, 2 }, { x = 3, y = 5 }, isect.point(4, 4)
    expect(garbage(function()
      wall:set(list, fields)
      wall:set(wall:unpack())
      ball:set(point, point.x + ball.dim)
      pill:set(list, point, pill.radius):set(pill:unpack())
      return wall:side(list), wall:side(1, 2), ground:side(1, 2, 3), ball.radius, ball.kind
    end)).is(0)
  end)

  it("is not made by moving a shape in a scene", function()
    local scene, crate = isect.scene(), isect.rect(0, 0, 1, 1)
    for key = 1, 50 do scene:add(key, crate) end
    local step = 0
    local function move()
      step = step + 1
      crate:set(step, 0, 1, 1)
      scene:update(step % 50 + 1, crate)
    end
    for _ = 1, 5000 do move() end -- the tree grows to the size that this movement needs
    expect(garbage(move)).is(0)
  end)

  for dim = 2, 3 do
    local forms = shapes.forms_without_convex(dim)
    local shot = shapes.against_wall("segment", dim, 0, -1)
    local spot = { 0.5, 0, dim == 3 and 0 or nil }

    it(("is not made by intersects, for any %dD pair"):format(dim), function()
      for _, form in ipairs(shapes.FORMS[dim]) do
        for _, other in ipairs(shapes.FORMS[dim]) do
          local a, b = shapes.against_wall(form, dim, 0, -1), shapes.against_wall(other, dim, 1, 1)
          local tolerance = form ~= "convex" and other ~= "convex" and 2 or 0
          local function ask() return a:intersects(b), a:intersects(b, tolerance) end
          expect(form, other, garbage(ask)).is(form, other, 0)
        end
      end
    end)

    it(("is not made by cast or contains, for any %dD shape"):format(dim), function()
      for _, form in ipairs(shapes.FORMS[dim]) do
        local target = shapes.against_wall(form, dim, 0, 1)
        expect(form, garbage(function() return shot:cast(target), target:contains(spot) end))
          .is(form, 0)
      end
    end)

    it(("is not made by penetration or sweep, for any %dD pair"):format(dim), function()
      for _, form in ipairs(shapes.MOVERS[dim]) do
        local apart = shapes.against_wall(form, dim, -0.25, -1)
        local inside = shapes.against_wall(form, dim, 0.25, -1)
        for _, other in ipairs(forms) do
          local target = shapes.against_wall(other, dim, 0, 1)
          local function ask() assert(apart:sweep(spot, target) and inside:penetration(target)) end
          expect(form, other, garbage(ask)).is(form, other, 0)
        end
      end
    end)

    it(("is not made by sweep, move, walk or contact in a %dD scene"):format(dim), function()
      local scene, start = isect.scene(), shapes.against_wall("box", dim, -0.25, -1)
      for _, form in ipairs(forms) do scene:add(form, shapes.against_wall(form, dim, 0, 1)) end
      scene:add("mover", start)
      local gait = { up = { x = -1, y = 0, z = dim == 3 and 0 or nil } }
      local heir, coin = setmetatable({ step = 1 }, { __index = gait }), scene:get("point")
      local function crosses_points(other) return other == "point" and "cross" or "bounce" end
      for _, filter in ipairs { -1, crosses_points } do
        local function frame()
          assert(scene:sweep(start, spot, filter))
          scene:update("mover", start):move("mover", spot, filter)
          scene:update("mover", start):walk("mover", spot, gait, filter)
          scene:update("mover", start):walk("mover", spot, heir, filter)
          assert(scene:remove("point"):add("point", coin):contact(1))
        end
        for _ = 1, 100 do frame() end
        expect(garbage(frame)).is(0)
      end
    end)

    it(("is not made by cast, blocked or nearest in a %dD scene"):format(dim), function()
      local scene = isect.scene()
      for _, form in ipairs(forms) do scene:add(form, shapes.against_wall(form, dim, 0, 1)) end
      local function is_box(key) return key == "box" end
      for _, filter in ipairs { -1, is_box } do
        expect(garbage(function()
          return scene:cast(shot, filter), scene:blocked(shot, filter), scene:nearest(spot, filter)
        end)).is(0)
      end
      for _, form in ipairs(forms) do
        local origin = shapes.against_wall(form, dim, -1, -1)
        expect(form, garbage(function() return scene:nearest(origin, nil, 2) end)).is(form, 0)
      end
    end)
  end
end)
