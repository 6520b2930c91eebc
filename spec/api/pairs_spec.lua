-- The table of which query takes which pair, walked whole and in both orders.
local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local shapes = require "spec.support.shapes"

local is_path = shapes.is_path
local SLACK = 1e-9 -- far above rounding, far below the smallest gap on the grid

local LINEAR = { point = true, segment = true, ray = true, line = true, plane = true }
local SOLID = {
  triangle = true, box = true, circle = true, sphere = true, capsule = true, hull = true,
  convex = true,
}

local function is_thin(shape) return shape.kind == "point" or is_path(shape) end

local function has_carrier(shape) return is_path(shape) or shape.kind == "plane" end

local function either_way(rule)
  return function(a, b) return rule(a, b) or rule(b, a) end
end

local function no_convex(a, b) return a.kind ~= "convex" and b.kind ~= "convex" end

local covers = {
  intersect = either_way(function(a, b)
    return LINEAR[a.kind] and LINEAR[b.kind] or is_thin(a) and SOLID[b.kind]
      or a.kind == "plane" and b.kind == "triangle"
      or a.kind == b.kind and (a.kind == "box" or a.kind == "triangle")
  end),
  intersects = function() return true end,
  contains = function(_, b) return b.kind == "point" end,
  distance = no_convex,
  closest = no_convex,
  cast = function(a) return a.kind == "segment" or a.kind == "ray" end,
  clip = is_path,
  relation = function(a, b) return has_carrier(a) and has_carrier(b) end,
}

local function check_closest(a, b, gap)
  local pa, pb, s, t = isect.closest(a, b)
  expect(math.abs((pa - pb):length() - gap) < SLACK).is(true)
  expect(a:contains(pa, SLACK), b:contains(pb, SLACK)).is(true, true)
  expect(s ~= nil, t ~= nil).is(is_path(a), is_path(b))
  if s then expect(a:at(s):contains(pa, SLACK)).is(true) end
  if t then expect(b:at(t):contains(pb, SLACK)).is(true) end
  if gap == 0 then expect(pa).is(pb) end
end

local function check_intersect(a, b, meet)
  local common, s, t = isect.intersect(a, b)
  expect(common ~= nil).is(meet)
  if not common then return end
  expect(s ~= nil, t ~= nil).is(is_path(a), is_path(b))
  local first = common.kind == "point" and common or common.p0
  if s then expect(a:at(s):contains(first, SLACK)).is(true) end
  if t then expect(b:at(t):contains(first, SLACK)).is(true) end
  local corners = common.kind == "hull" and common:vertices() or { first or common.min, common.max }
  for _, corner in ipairs(no_convex(a, b) and corners or {}) do
    expect(a:contains(corner, SLACK), b:contains(corner, SLACK)).is(true, true)
  end
  if is_path(a) then expect(a:clip(b)).is({ common }) end
end

local function check_cast(path, target, meet)
  local hit = { isect.cast(path, target) }
  expect(hit[1] ~= nil).is(meet)
  if not meet then return end
  local dim, piece = path.dim, path:clip(target)[1]
  local point = isect.point(hit[2], hit[3], dim == 3 and hit[4] or nil)
  local normal = isect.point(hit[2 + dim], hit[3 + dim], dim == 3 and hit[7] or nil)
  expect(hit[1] >= 0, point:contains(path:at(hit[1]), SLACK)).is(true, true)
  expect(point:contains(piece.p0 or piece, SLACK)).is(true)
  expect(normal:length()).near(math.min(path.direction:length(), 1))
  expect(normal:dot(path.direction) < SLACK).is(true)
end

-- Every query that covers the pair must tell the same story.
local function check_queries(a, b, meet)
  expect(isect.intersects(a, b)).is(meet)
  if covers.contains(a, b) then expect(isect.contains(a, b)).is(meet) end
  if covers.clip(a, b) then expect(#isect.clip(a, b) > 0).is(meet) end
  if covers.intersect(a, b) then check_intersect(a, b, meet) end
  if covers.cast(a, b) then check_cast(a, b, meet) end
  if covers.distance(a, b) then
    local gap = isect.distance(a, b)
    expect(gap == 0, isect.intersects(a, b, gap + SLACK)).is(meet, true)
    if not meet then expect(isect.intersects(a, b, gap - SLACK)).is(false) end
    check_closest(a, b, gap)
  end
end

for dim = 2, 3 do
  for _, form in ipairs(shapes.FORMS[dim]) do
    -- Runs `check` on a shape of this form and one of each form, facing each other across a gap.
    local function across(gap, check)
      for _, other in ipairs(shapes.FORMS[dim]) do
        local a, b = shapes.against_wall(form, dim, 0, -1), shapes.against_wall(other, dim, gap, 1)
        expect.given({ a, b }, function() check(a, b) end)
      end
    end

    describe(("a %dD %s with every shape"):format(dim, form), function()
      it("is taken by the queries that cover the pair, and refused by the others", function()
        across(1, function(a, b)
          for query, is_covered in pairs(covers) do
            if is_covered(a, b) then
              expect(a[query](a, b)).is(isect[query](a, b))
            else
              expect.error(function() isect[query](a, b) end, "bad argument", "'" .. query .. "'")
            end
          end
        end)
      end)

      it("meets it when they touch", function()
        across(0, function(a, b) check_queries(a, b, true) end)
      end)

      it("misses it across a gap, which is their distance", function()
        for _, gap in ipairs { 3, 2 ^ -28 } do
          across(gap, function(a, b)
            check_queries(a, b, false)
            if covers.distance(a, b) then
              expect(a:distance(b)).is(expect.about(gap))
              expect(a:intersects(b, gap), a:intersects(b, doubles.below(gap))).is(true, false)
            end
          end)
        end
      end)

      it("gets answers that agree with each other, on a grid", function()
        local maker = shapes.maker(new_random(8), { dim = dim })
        for _, other in ipairs(shapes.FORMS[dim]) do
          for _ = 1, 40 do
            local a, b = maker:make(form), maker:make(other)
            expect.given({ a, b }, function() check_queries(a, b, isect.intersects(b, a)) end)
          end
        end
      end)

      it("is refused with one of the other dimension", function()
        local a = shapes.against_wall(form, dim, 0, -1)
        for _, other in ipairs(shapes.FORMS[5 - dim]) do
          local b = shapes.against_wall(other, 5 - dim, 0, 1)
          for query, is_covered in pairs(covers) do
            if is_covered(a, b) then expect.error(function() isect[query](a, b) end, "2D", "3D") end
          end
        end
      end)

      it("is not hit by a ray that points away", function()
        local away = dim == 2 and isect.ray(1, 0, 1, 0) or isect.ray(1, 0, 0, 1, 0, 0)
        expect(away:cast(shapes.against_wall(form, dim, 0, -1))).is(nil)
      end)
    end)
  end
end
