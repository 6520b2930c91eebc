local isect = require "isect"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local shapes = require "spec.support.shapes"
local solids = require "spec.support.solids"

local unpack = table.unpack or unpack
local box, rect, circle, sphere = isect.box, isect.rect, isect.circle, isect.sphere
local penetration, HAIR = isect.penetration, 2 ^ -50

describe("penetration", function()
  it("gives the shortest way out of a box, as a function or a method", function()
    expect(penetration(rect(1, 3, 2, 2), rect(-9, 0, 20, 4))).is(1, 0, 1)
    expect(rect(-10, 1, 1.5, 2):penetration(rect(-9, 0, 20, 4))).is(0.5, -1, 0)
    expect(box(1, 1, -1, 2, 2, 0.25):penetration(box(0, 0, 0, 9, 9, 9))).is(0.25, 0, 0, -1)
  end)

  it("counts the whole way out for a mover that is swallowed", function()
    expect(circle(3, 10, 1):penetration(rect(0, 0, 20, 20))).near(4, -1, 0)
    expect(rect(0, 0, 20, 20):penetration(circle(3, 10, 1))).near(4, 1, 0)
  end)

  it("parts round shapes along the line between their cores", function()
    expect(circle(3, 4, 2):penetration(circle(0, 0, 4))).near(1, 0.6, 0.8)
    expect(sphere(2, 3, 6, 8):penetration { 0, 0, 0 }).near(1, 2 / 7, 3 / 7, 6 / 7)
    expect(isect.capsule(-5, 0, 1, 5, 0, 1, 1):penetration(isect.capsule(0, -5, 0, 0, 5, 0, 0.5)))
      .near(0.5, 0, 0, 1)
    expect(circle(3, 4, 6):penetration(rect(0, 0, -9, -9))).near(1, 0.6, 0.8)
  end)

  it("takes a hull or a 2D triangle as the mover", function()
    expect(isect.triangle(0, -1, 3, 4, -3, 4):penetration(isect.line(0, 0, 1, 0))).near(1, 0, 1)
    expect(isect.hull { 0, 0, 8, 0, 0, 6 }:penetration { 3.4, 2.2 }).near(1, -0.6, -0.8)
    expect(isect.hull((solids.octahedron(2))):penetration(box(-9, -9, 1.5, 9, 9, 9)))
      .near(0.5, 0, 0, -1)
  end)

  it("leaves a plane by the nearer side", function()
    local ground = isect.plane(0, 0, 1, 0)
    expect(sphere(7, 7, 0.5, 2):penetration(ground)).near(1.5, 0, 0, 1)
    expect(sphere(7, 7, -0.5, 2):penetration(ground)).near(1.5, 0, 0, -1)
  end)

  it("gives some unit normal to balls with one center", function()
    local depth, nx, ny = circle(1, 1, 2):penetration(circle(1, 1, 3))
    expect(depth, nx * nx + ny * ny).near(5, 1)
  end)

  it("sees the inside of a polygon, but not of its hole or of a mesh", function()
    local frame = isect.polygon({ 0, 0, 30, 0, 30, 30, 0, 30 }, { 10, 10, 20, 10, 20, 20, 10, 20 })
    expect(circle(15, 2, 1):penetration(frame)).near(3, 0, -1)
    expect(rect(10, 10, 10, 10):penetration(frame)).is(nil)
    expect(sphere(5, 5, 5, 5):penetration(isect.mesh(solids.cube(0, 10)))).is(nil)
  end)

  it("leaves a corner of a polyline by both its edges", function()
    local depth, nx, ny = rect(-3, -4, 20, 20):penetration(isect.polyline { 0, 99, 0, 0, 99, 0 })
    expect(depth, nx, ny).near(5, 0.6, 0.8)
  end)

  for dim = 2, 3 do
    it(("tells a touch from the least overlap, for every %dD pair"):format(dim), function()
      for _, form in ipairs(shapes.MOVERS[dim]) do
        local mover = shapes.against_wall(form, dim, 0, -1)
        for _, other in ipairs(shapes.forms_without_convex(dim)) do
          expect.given({ form, other }, function()
            expect(mover:penetration(shapes.against_wall(other, dim, 0, 1))).is(nil)
            local depth = mover:penetration(shapes.against_wall(other, dim, -HAIR, 1))
            expect(depth > 0, depth).is(true, expect.about(0, 4))
          end)
        end
      end
    end)

    it(("is ended by its own push, and of a convex %dD shape by no less"):format(dim), function()
      local random, pushes = new_random(dim), 0
      local maker = shapes.maker(random, { dim = dim })
      local function pushed(ball, distance, ...)
        return (dim == 2 and circle or sphere)(ball.center + isect.point(...) * distance, 1.5)
      end
      for _ = 1, 300 do
        local shape = maker:any(shapes.forms_without_convex(dim))
        local ball = (dim == 2 and circle or sphere)(random:point(dim, 2), 1.5)
        local found = { ball:penetration(shape) }
        expect.given({ ball, shape }, function()
          expect(found[1] ~= nil).is(ball.center:distance(shape) < 1.5)
          if not found[1] then return end
          pushes = pushes + 1
          expect(pushed(ball, found[1] + 1e-9, unpack(found, 2)):penetration(shape)).is(nil)
          if shape.kind == "polyline" or shape.kind == "polygon" or shape.kind == "mesh" then
            return
          end
          local elsewhere = isect.point(random:point(dim, 1)):normalized()
          assert(pushed(ball, found[1] - 1e-9, unpack(found, 2)):penetration(shape))
          assert(pushed(ball, found[1] - 1e-9, elsewhere):penetration(shape))
        end)
      end
      assert(pushes > 50)
    end)
  end
end)

describe("a mover", function()
  local function refused(mover, ...)
    local origin = mover.dim == 3 and { 0, 0, 0 } or { 0, 0 }
    for _, words in ipairs { ... } do
      expect.bad_argument(1, "penetration", words, function() penetration(mover, origin) end)
      expect.bad_argument(1, "sweep", words, function() isect.sweep(mover, origin, origin) end)
      expect.bad_argument(1, "sweep", words, function() isect.scene():sweep(mover, origin) end)
    end
  end

  it("is no point or path, which are cast", function()
    refused({ 1, 2 }, "got a point", "use cast")
    refused(isect.segment(0, 0, 1, 1), "got a segment", "use cast")
    refused(isect.ray(0, 0, 0, 1, 1, 1), "got a ray", "use cast")
  end)

  it("is no polygon, polyline, mesh or convex, of which a hull is made", function()
    refused(isect.polygon { 0, 0, 1, 0, 0, 1 }, "got a polygon", "isect.hull")
    refused(isect.polyline { 0, 0, 1, 0 }, "got a polyline", "isect.hull")
    refused(isect.mesh(solids.cube(0, 1)), "got a mesh", "isect.hull")
    refused(solids.convex_cube(0, 1), "got a convex", "isect.hull")
  end)

  it("is not flat", function()
    refused(isect.triangle(0, 0, 0, 1, 0, 0, 0, 1, 0), "got a 3D triangle", "thickness")
    refused(isect.plane(0, 0, 1, 0), "got a plane")
    for _, flat in ipairs {
      rect(0, 0, 0, 5), box(0, 0, 0, 1, 1, 0), circle(0, 0, 0), isect.capsule(0, 0, 1, 1, 0),
      isect.triangle(0, 0, 1, 1, 2, 2), isect.hull { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 } },
    } do
      refused(flat, ("the %s has no inside"):format(flat.kind), "use cast")
    end
  end)

  it("meets no convex, and no shape of the other dimension", function()
    local ball, brush = sphere(0, 0, 0, 1), solids.convex_cube(0, 1)
    expect.bad_argument(2, "penetration", "isect.hull", function() penetration(ball, brush) end)
    expect.bad_argument(4, "sweep", "isect.hull", function() ball:sweep(1, 0, 0, brush) end)
    expect.bad_argument(1, "penetration", "3D expected", function() ball:penetration { 0, 0 } end)
    expect.bad_argument(1, "sweep", "3D expected", function() ball:sweep({ 1, 0 }, ball) end)
    expect.bad_argument(2, "sweep", "3D expected", function() ball:sweep(ball.center, { 0, 0 }) end)
  end)
end)
