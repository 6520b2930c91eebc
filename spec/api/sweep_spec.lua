local isect = require "isect"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local shapes = require "spec.support.shapes"
local solids = require "spec.support.solids"

local unpack = table.unpack or unpack
local box, rect, circle, sphere = isect.box, isect.rect, isect.circle, isect.sphere
local segment, HAIR = isect.segment, 2 ^ -50

describe("sweep", function()
  it("gives the time, point and normal, for a point-like or bare numbers", function()
    local crate, spike = rect(0, 0, 2, 2), isect.triangle(5, 1, 9, 0, 9, 2)
    expect(isect.sweep(crate, { 4, 0 }, spike)).hits(0.75, { 5, 1 }, { -1, 0 })
    expect(crate:sweep({ x = 4, y = 0 }, spike)).hits(0.75, { 5, 1 }, { -1, 0 })
    expect(crate:sweep(4, 0, spike)).hits(0.75, { 5, 1 }, { -1, 0 })
    expect(box(0, 0, 0, 2, 2, 2):sweep(0, 1, -8, { 1, 1, -2 }))
      .hits(0.25, { 1, 1, -2 }, { 0, 0, 1 })
  end)

  it("rounds the time correctly where nothing is round", function()
    for speed = 2, 40 do
      expect((rect(0, 0, 1, 1):sweep(speed, 0, rect(2, -5, 1, 9)))).is(1 / speed)
      -- The corner (1, 1) has 4 to go to x + y = 6.
      expect((isect.hull { 0, 0, 1, 1, -1, 1 }:sweep(speed, 3, isect.line(6, 0, 0, 6))))
        .is(4 / (speed + 3))
    end
  end)

  it("finds where round shapes meet", function()
    expect(circle(0, 0, 2):sweep(10, 0, circle(9, 3, 3))).near(0.5, 6.6, 1.2, -0.8, -0.6)
    expect(circle(0, 0, 5):sweep(10, 0, rect(9, 3, 5, 5))).near(0.5, 9, 3, -0.8, -0.6)
    expect(sphere(1, 2, 9, 1):sweep(4, 0, -16, isect.plane(0, 0, 1, 0))).near(0.5, 3, 2, 0, 0, 0, 1)
    expect(isect.capsule(-5, 0, 4, 5, 0, 4, 1):sweep(0, 0, -4, segment(2, -5, 0, 2, 5, 0)))
      .near(0.75, 2, 0, 0, 0, 0, 1)
  end)

  it("misses what the mover rests on, leaves, grazes or just reaches", function()
    local floor = rect(-50, -1, 100, 1)
    for _, mover in ipairs { rect(0, 0, 2, 2), circle(0, 1, 1), isect.capsule(0, 1, 3, 1, 1) } do
      expect(mover:sweep(99, 0, floor), mover:sweep(1, 1, floor), mover:sweep(0, 0, floor))
        .is(nil, nil, nil)
      expect(mover:sweep(99, 0, rect(20, 2, 1, 1))).is(nil)
      expect(mover:sweep(0, 5, rect(-9, 7, 20, 1))).is(nil)
      expect((mover:sweep(0, 5 + HAIR, rect(-9, 7, 20, 1)))).near(1)
      expect((mover:sweep(1, -1e-300, floor))).is(0)
    end
  end)

  it("gives a mover that touches and pushes the normal of the surface", function()
    expect(circle(3, 1, 1):sweep(5, -1, segment(-9, 0, 9, 0))).near(0, 3, 0, 0, 1)
  end)

  it("gives a mover that starts inside its motion reversed, even on the way out", function()
    expect(circle(0, 0, 2):sweep(-3, -4, { 1, 0 })).hits(0, { 1, 0 }, { 3, 4 })
    expect(circle(0, 0, 2):sweep(0, 0, { 1, 0 })).is(0, 1, 0, 0, 0)
    local t, _, _, nx, ny, face = circle(2, 2, 1):sweep(0, 1, isect.polygon { 0, 0, 9, 0, 0, 9 })
    expect(t, nx, ny, face).is(0, 0, -1, nil)
  end)

  it("does not tunnel at any speed", function()
    expect((rect(0, 0, 1, 1):sweep(2 ^ 900, 0, segment(2, -1, 2, 1)))).is(2 ^ -900)
    expect((circle(0, 0, 1e-9):sweep(1e9, 0, { 5e8, 0 }))).near(0.5)
  end)

  it("names the face of a polyline, polygon or mesh", function()
    local ball = circle(5, 5, 1)
    expect(ball:sweep(8, 0, isect.polyline { 0, 0, 10, 0, 10, 10 })).near(0.5, 10, 5, -1, 0, 2)
    expect(ball:sweep(0, -8, isect.polygon { 0, 0, 5, -9, 10, 0 })).near(0.5, 5, 0, 0, 1, 3)
    expect(sphere(7, 2, 5, 1):sweep(0, 0, 8, isect.mesh(solids.cube(0, 10))))
      .near(0.5, 7, 2, 10, 0, 0, -1, 11)
  end)

  for dim = 2, 3 do
    it(("tells arriving from entering, for every %dD pair"):format(dim), function()
      local function along_x(length) return { length, 0, dim == 3 and 0 or nil } end
      for _, form in ipairs(shapes.MOVERS[dim]) do
        local mover = shapes.against_wall(form, dim, -1, -1)
        for _, other in ipairs(shapes.forms_without_convex(dim)) do
          local target = shapes.against_wall(other, dim, 0, 1)
          expect.given({ form, other }, function()
            expect(mover:sweep(along_x(1), target)).is(nil)
            expect((mover:sweep(along_x(1 + HAIR), target))).near(1)
            local hit = { mover:sweep(along_x(4), target) }
            local point = isect.point(unpack(hit, 2, dim + 1))
            local normal = isect.point(unpack(hit, dim + 2, 2 * dim + 1))
            expect(hit[1], normal:length(), normal.x < 0).near(0.25, 1, true)
            assert(target:contains(point, 1e-9) and mover:contains(point - along_x(1), 1e-9))
          end)
        end
      end
    end)
  end
end)

describe("a scene's sweep", function()
  it("gives the key of the first shape, and then the results of sweep", function()
    local scene = isect.scene():add("far", segment(9, -9, 9, 9))
    scene:add("near", isect.polyline { 0, 9, 5, 9, 5, -9 })
    expect(scene:sweep(circle(0, 0, 1), 16, 0)).near("near", 0.25, 5, 0, -1, 0, 2)
    expect(scene:sweep(circle(7, 0, 1), { 4, 0 })).near("far", 0.25, 9, 0, -1, 0)
    expect(scene:sweep(circle(7, 0, 1), 1, 0)).is(nil)
    expect(isect.scene():sweep(sphere(0, 0, 0, 1), 1, 2, 3)).is(nil)
  end)

  it("takes a mask or a function of the key", function()
    local scene, ball = isect.scene(), sphere(0, 0, 0, 1)
    for i = 1, 3 do scene:add(i, isect.plane(1, 0, 0, -2 * i), 2 ^ (i - 1)) end
    expect((scene:sweep(ball, 9, 0, 0, 6))).is(2)
    expect((scene:sweep(ball, { 9, 0, 0 }, function(key) return key == 3 end))).is(3)
    expect(scene:sweep(ball, 9, 0, 0, 0)).is(nil)
  end)

  it("prefers a face to a corner at a seam, whichever was added first", function()
    local tiles = { rect(0, -4, 4, 4), rect(4, -4, 4, 4) }
    for first = 1, 2 do
      local scene = isect.scene():add(first, tiles[first]):add(3 - first, tiles[3 - first])
      local key, t, _, y, nx, ny = scene:sweep(rect(0, 2, 2, 2), 4, -4)
      expect(key, t, y, nx, ny).is(1, 0.5, 0, 0, 1)
    end
  end)

  it("gives any other tie to the shape added first", function()
    local scene = isect.scene():add("b", rect(1, -1, 1, 1)):add("a", rect(0, -1, 1, 1))
    expect((scene:sweep(rect(0, 1, 2, 2), 0, -2))).is("b")
  end)

  it("refuses the other dimension", function()
    local scene = isect.scene():add(1, { 0, 0 })
    expect.bad_argument(1, "sweep", "2D expected", function()
      scene:sweep(sphere(0, 0, 0, 1), 1, 0, 0)
    end)
    expect.bad_argument(4, "sweep", "has no z", function()
      scene:sweep(circle(0, 0, 1), 1, 0, 0.5)
    end)
  end)

  for dim = 2, 3 do
    it(("has the least time of asking each %dD shape in turn"):format(dim), function()
      local random, scene, hits = new_random(dim), isect.scene(), 0
      local maker = shapes.maker(random, { dim = dim, reach = 12 })
      for key = 1, 20 do scene:add(key, maker:any(shapes.forms_without_convex(dim))) end
      for _ = 1, 100 do
        local corner = isect.point(random:grid_point(dim, 12))
        local mover = box(corner, corner + { 1, 2, dim == 3 and 1 or nil })
        local motion, least = random:grid_point(dim, 6), nil
        for _, shape in scene:each() do
          local t = mover:sweep(motion, shape)
          if t and (not least or t < least) then least = t end
        end
        local key, t = scene:sweep(mover, motion)
        expect(t, key and (mover:sweep(motion, scene:get(key)))).is(least, least)
        hits = hits + (key and 1 or 0)
      end
      assert(hits > 10 and hits < 100)
    end)
  end
end)
