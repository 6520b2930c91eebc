local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"

local P, segment = isect.point, isect.segment

describe("the module", function()
  it("has a version", function()
    assert.matches("%d+%.%d+%.%d+", isect._VERSION)
  end)

  if math.type then
    it("takes integers, and gives floats for all but counts, sides and faces", function()
      local wall = segment(0, 0, 4, 4)
      local point, s, t = wall:intersect(segment(4, 4, 8, 0))
      for _, number in ipairs { point.x, s, t, wall:distance(P(0, 0)), wall:unpack() } do
        expect(math.type(number)).is("float")
      end
      local face = select(6, wall:cast(isect.polyline { 0, 2, 2, 0 }))
      for _, number in ipairs { wall.dim, #point, wall:side(0, 1), face } do
        expect(math.type(number)).is("integer")
      end
    end)
  end
end)

describe("a bad argument", function()
  local wall = segment(0, 0, 1, 1)
  local QUERIES = {
    "intersect", "intersects", "contains", "distance", "closest",
    "cast", "clip", "relation", "side",
  }

  it("of the wrong type is named by every query, in either place", function()
    for _, query in ipairs(QUERIES) do
      for _, wrong in ipairs { "wall", true, {}, print, io.stdout, isect.scene() } do
        expect.bad_argument(1, query, "expected", function() isect[query](wrong, wall) end)
        expect.bad_argument(2, query, "expected", function() isect[query](wall, wrong) end)
      end
      expect.bad_argument(2, query, "expected", function() isect[query](wall) end)
    end
  end)

  it("is found inside a point-like", function()
    expect.bad_argument(2, "segment", "NaN", function() segment({ 0, 0 }, { 1, doubles.NAN }) end)
    expect.bad_argument(2, "distance", "infinite", function()
      isect.distance(wall, { x = math.huge, y = 0 })
    end)
    expect.bad_argument(2, "point", "NaN", function() P(0, doubles.NAN) end)
  end)

  it("of another dimension than the first is named", function()
    expect.bad_argument(2, "segment", "3D", function() segment({ 0, 0 }, { 1, 1, 1 }) end)
    expect.bad_argument(3, "triangle", "2D", function()
      isect.triangle({ 0, 0, 0 }, { 1, 1, 1 }, { 2, 0 })
    end)
    expect.bad_argument(2, "side", "3D", function() isect.side(wall, { 1, 2, 3 }) end)
  end)

  it("count is refused, never padded with zeros", function()
    expect.error(function() P(1) end, "'point'")
    expect.error(function() segment(0, 0, 1) end, "'segment'")
    expect.error(function() segment(0, 0, 0, 1, 1) end, "'segment'")
    expect.error(function() isect.triangle({ 0, 0 }, { 1, 1 }) end, "'triangle'")
    expect.error(function() isect.sphere(0, 0, 1) end, "'sphere'")
    expect.error(function() isect.circle(0, 0, 0, 1) end, "'circle'")
  end)

  it("to at is named", function()
    expect.error(function() wall:at(doubles.NAN) end, "'at'", "NaN")
    expect.error(function() wall:at("1") end, "'at'", "number")
  end)

  it("for self is refused", function()
    expect.error(function() wall.at(P(1, 2), 0.5) end, "'at'")
    expect.error(function() wall.set(P(1, 2), 3, 4) end, "'set'")
    expect.error(function() wall.unpack(io.stdout) end, "'unpack'")
    expect.error(function() isect.scene().add(wall, 1, wall) end, "'add'")
  end)

  it("in a method call is counted as Lua counts it, without self", function()
    expect.bad_argument(1, "intersect", "got string", function() wall:intersect("floor") end)
  end)

  it("that is a shape for contains is not sent to intersects, which asks less", function()
    local box = isect.box(0, 0, 1, 1)
    local _, message = pcall(box.contains, box, box)
    expect(message:match("point expected, got box"), message:match("corners"),
      message:match("intersects")).is("point expected, got box", "corners", nil)
  end)

  it("that is four numbers for a shape points to rect", function()
    expect.error(function() isect.scene():add("k", { 0, 0, 16, 16 }) end, "#2", "isect.rect")
    expect.error(function() wall:intersects { 0, 0, 16, 16 } end, "#1", "isect.rect")
    local _, message = pcall(P, { 0, 0, 16, 16 })
    expect(message:match("not more"), message:match("rect")).is("not more", nil)
  end)

  it("that is a from in a filter's place says where it goes", function()
    for _, call in ipairs { "cast", "blocked", "cast_all" } do
      local scene = isect.scene()
      expect.error(function() scene[call](scene, wall, 1e-9) end, "1e-09", "'from' comes third")
    end
  end)

  it("that is a tolerance or reach in a filter's place says where it goes", function()
    local scene = isect.scene():add(1, wall)
    expect.error(function() scene:query(wall, 0.5) end, "0.5", "tolerance comes after the filter")
    expect.error(function() scene:nearest(wall, 0.5) end, "0.5", "reach comes after the filter")
    expect.error(function() scene:nearest(0, 0, math.huge) end, "reach comes after the filter")
  end)

  it("that is a wrong key shows the key, and runs none of its code", function()
    local object = setmetatable({}, { __tostring = error })
    for key, shown in pairs {
      door = "'door'", [7] = "7", [0.1 + 0.2] = "0.30000000000000004", [true] = "true",
      [math.huge] = "inf", [("x"):rep(59) .. "\195\169"] = "'" .. ("x"):rep(59) .. "...'",
      [object] = "table: 0x",
    } do
      local scene = isect.scene()
      expect.error(function() scene:remove(key) end, "the key " .. shown, "is not in the scene")
      expect.error(function() scene:update(key, wall) end, "the key " .. shown, "is not in")
      scene:add(key, wall)
      expect.error(function() scene:add(key, wall) end, "the key " .. shown, "is already in")
    end
  end)

  it("that makes a pair which the query does not cover names the query to use", function()
    local box, polygon = isect.box(0, 0, 1, 1), isect.polygon { 0, 0, 1, 0, 0, 1 }
    expect.error(function() isect.intersect(wall, polygon) end, "clip")
    expect.error(function() isect.intersect(box, isect.circle(0, 0, 1)) end, "intersects")
    expect.error(function() isect.cast(isect.line(0, 0, 1, 1), box) end, "clip")
    expect.error(function() isect.clip(box, polygon) end, "segment, ray or line")
    expect.error(function() isect.relation(wall, box) end, "intersect")
    expect.error(function()
      isect.intersect(isect.plane(0, 0, 1, 0), isect.mesh { 0, 0, 0, 1, 0, 0, 0, 1, 0 })
    end, "slice")
    expect.error(function()
      isect.distance(P(0, 0, 0), isect.convex { isect.plane(0, 0, 1, 0) })
    end, "intersects")
  end)
end)
