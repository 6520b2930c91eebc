local isect = require "isect"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local solids = require "spec.support.solids"

local P, hull, plane = isect.point, isect.hull, isect.plane

-- A face may start at any corner.
local function starting_at(first, face)
  local turned = { plane = face.plane }
  for start, corner in ipairs(face) do
    for i = 1, corner == first and #face or 0 do turned[i] = face[(start + i - 2) % #face + 1] end
  end
  return turned
end

local function sizes_of(faces)
  local sizes = {}
  for i, face in ipairs(faces) do sizes[i] = #face end
  table.sort(sizes)
  return sizes
end

-- Each edge is run once each way, between the very same points.
local function check_closed(faces)
  local edges = {}
  for _, face in ipairs(faces) do
    for i, corner in ipairs(face) do
      local from, to = tostring(corner), tostring(face[i % #face + 1])
      assert(not edges[from .. to], "an edge is run twice one way")
      edges[from .. to] = to .. from
    end
  end
  for _, reversed in pairs(edges) do assert(edges[reversed], "an edge has only one face") end
end

describe("the faces of a hull", function()
  it("are whole, and not cut into triangles", function()
    local faces = hull((solids.cube(0, 2))):faces()
    expect(sizes_of(faces), faces[1].plane).is({ 4, 4, 4, 4, 4, 4 }, nil)
  end)

  it("close up, and have all its points behind them", function()
    local random = new_random(17)
    for _ = 1, 30 do
      local points = { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }
      for i = 5, 20 do points[i] = random:grid_point(3, 2) end
      expect.given(points, function()
        local faces = hull(points):faces()
        assert(#faces >= 4)
        check_closed(faces)
        for _, face in ipairs(faces) do
          local surface = isect.plane_through(face[1], face[2], face[3])
          for _, corner in ipairs(face) do expect(surface:side(corner)).is(0) end
          for _, point in ipairs(points) do assert(surface:side(point) <= 0) end
        end
      end)
    end
  end)

  it("are two, back to back, if it is flat, and none if it has no area", function()
    local faces = hull({ { 0, 0, 0 }, { 2, 0, 2 }, { 0, 2, 0 }, { 2, 2, 2 }, { 1, 1, 1 } }):faces()
    expect(sizes_of(faces)).is({ 4, 4 })
    check_closed(faces)
    expect(hull({ { 0, 0, 0 }, { 1, 1, 1 } }):faces(), hull({ { 1, 2, 3 } }):faces()).is({}, {})
  end)

  it("are refused in 2D", function()
    local flat = hull { 0, 0, 1, 0, 0, 1 }
    expect.error(function() flat:faces() end, "'faces'", "2D", "vertices")
  end)
end)

describe("the faces of a convex", function()
  local function in_octant(...)
    return isect.convex { plane(-1, 0, 0, 0), plane(0, -1, 0, 0), plane(0, 0, -1, 0), ... }
  end

  it("follow its planes, with rounded corners that run counter-clockwise from outside", function()
    local faces = in_octant(plane(3, 7, 10, -1)):faces()
    local o, x, y, z = P(0, 0, 0), P(1 / 3, 0, 0), P(0, 1 / 7, 0), P(0, 0, 0.1)
    for i, first in ipairs { o, o, o, x } do faces[i] = starting_at(first, faces[i]) end
    expect(faces).is({
      { o, z, y, plane = 1 }, { o, x, z, plane = 2 }, { o, y, x, plane = 3 },
      { x, y, z, plane = 4 },
    })
  end)

  it("leave out planes that repeat, only touch it, or miss it", function()
    local numbers = {}
    for i, face in ipairs(in_octant(
      plane(1, 0, 0, -5), plane(1, 0, 0, -1), plane(1, 1, 0, -1), plane(1, 1, 1, -1),
      plane(2, 2, 2, -2)
    ):faces()) do
      numbers[i] = face.plane
    end
    expect(numbers).is({ 1, 2, 3, 7 })
  end)

  it("share a corner at which four planes meet", function()
    local faces = isect.convex({
      plane(3, 0, 3, -1), plane(-3, 0, 3, -1), plane(0, 3, 3, -1), plane(0, -3, 3, -1),
      plane(0, 0, -1, 0),
    }):faces()
    expect(sizes_of(faces)).is({ 3, 3, 3, 3, 4 })
    check_closed(faces)
  end)

  it("are refused if it is open-ended or empty", function()
    for _, convex in ipairs { in_octant(), in_octant(plane(1, 1, 1, 1)) } do
      expect.error(function() convex:faces() end, "'faces'", "open-ended or empty")
    end
  end)
end)
