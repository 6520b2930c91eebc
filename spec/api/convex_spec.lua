-- A convex against the shapes that are not points or paths.
local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local shapes = require "spec.support.shapes"
local solids = require "spec.support.solids"

local plane = isect.plane

local function expect_meeting(meet, a, b)
  expect(isect.intersects(a, b), isect.intersects(b, a)).is(meet, meet)
end

describe("a convex", function()
  local cube = solids.convex_cube(0, 2)

  it("misses a ball or capsule off its edge, which no one plane keeps out", function()
    for radius, meet in pairs { [5] = true, [doubles.below(5)] = false } do
      expect_meeting(meet, cube, isect.sphere(5, 6, 1, radius))
      expect_meeting(meet, cube, isect.capsule(5, 6, -9, 5, 6, 9, radius))
    end
  end)

  it("touches a plane or a triangle across its corner, and misses one a hair further", function()
    for reach, meet in pairs { [6] = true, [doubles.above(6)] = false } do
      expect_meeting(meet, cube, plane(1, 1, 1, -reach))
      expect_meeting(meet, cube, isect.triangle(reach, 0, 0, 0, reach, 0, 0, 0, reach))
    end
  end)

  it("meets a solid around it or inside it, but not a mesh around it", function()
    for _, size in ipairs { { -9, 9 }, { 0.5, 1.5 } } do
      local vertices, indices = solids.cube(size[1], size[2])
      expect_meeting(true, cube, isect.hull(vertices))
      expect_meeting(true, cube, solids.convex_cube(size[1], size[2]))
      expect_meeting(size[1] > 0, cube, isect.mesh(vertices, indices))
    end
  end)

  it("meets another where no double is", function()
    local low, high = isect.convex { plane(3, 0, 0, -1) }, isect.convex { plane(-6, 0, 0, 2) }
    expect_meeting(true, low, high)
    expect_meeting(false, isect.convex { plane(1, 0, 0, -1 / 3) }, high) -- below a third
  end)

  it("that is empty meets nothing", function()
    local nothing = isect.convex { plane(1, 0, 0, 1), plane(-1, 0, 0, 1) }
    expect_meeting(false, nothing, nothing)
    for _, form in ipairs(shapes.FORMS[3]) do
      expect_meeting(false, nothing, shapes.against_wall(form, 3, -2, 1))
    end
  end)

  it("meets what the box of the same planes meets", function()
    local maker = shapes.maker(new_random(18), { dim = 3, reach = 3 })
    local box = isect.box(0, 0, 0, 2, 2, 2)
    for _ = 1, 1000 do
      local shape = maker:any(shapes.FORMS[3])
      expect.given({ shape }, function() expect_meeting(box:intersects(shape), cube, shape) end)
    end
  end)

  it("is sent to a hull for what it cannot do", function()
    local ball, scene = isect.sphere(5, 1, 1, 1), isect.scene()
    for _, call in ipairs {
      function(brush) return brush:distance(ball) end,
      function(brush) return ball:closest(brush) end,
      function(brush) return brush:intersects(ball, 1) end,
      function(brush) return scene:query(brush, nil, 1) end,
      function(brush) return scene:nearest(brush) end,
      function(brush) return scene:add("brush", brush) end,
    } do
      expect.error(function() call(cube) end, "convex", "isect.hull(brush:vertices())")
      call(isect.hull(cube:vertices()))
    end
    expect.error(function() cube:intersect(ball) end, "use intersects")
  end)
end)
