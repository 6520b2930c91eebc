local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"

local P, box, hull, segment = isect.point, isect.box, isect.hull, isect.segment
local rect, triangle = isect.rect, isect.triangle

local function expect_common(a, b, common)
  expect(isect.intersect(a, b)).is(common, nil, nil)
  expect(isect.intersect(b, a)).is(common, nil, nil)
end

describe("intersect of two boxes", function()
  it("is a box, even of two rects", function()
    expect_common(rect(0, 0, 4, 4), rect(2, 1, 4, 2), box(2, 1, 4, 3))
    expect_common(rect(0, 0, 4, 4), rect(1, 1, 1, 1), box(1, 1, 2, 2))
    expect_common(box(0, 0, 0, 4, 4, 4), box(3, -1, 1, 9, 2, 2), box(3, 0, 1, 4, 2, 2))
  end)

  it("is a flat one where they are flush, and nil a hair apart", function()
    expect_common(rect(0, 0, 4, 4), rect(4, 1, 4, 9), box(4, 1, 4, 4))
    expect_common(box(0, 0, 0, 1, 1, 1), box(1, 1, 1, 2, 2, 2), box(1, 1, 1, 1, 1, 1))
    expect_common(rect(0, 0, 4, 4), rect(doubles.above(4), 1, 4, 9), nil)
  end)
end)

describe("intersect of two triangles", function()
  local corner, floor = triangle(0, 0, 4, 0, 0, 4), triangle(0, 0, 0, 4, 0, 0, 0, 4, 0)

  it("is a hull if they share an area", function()
    expect_common(triangle(0, 0, 6, 0, 3, 6), triangle(0, 4, 6, 4, 3, -2),
      hull { 2, 0, 4, 0, 5, 2, 4, 4, 2, 4, 1, 2 })
    expect_common(corner, corner, hull(corner:corners()))
    expect_common(floor, triangle(1, 1, 0, 5, 1, 0, 1, 5, 0),
      hull { { 1, 1, 0 }, { 3, 1, 0 }, { 1, 3, 0 } })
  end)

  it("has correctly rounded corners", function()
    expect_common(triangle(0, 0, 3, 1, 0, 1), triangle(1, -5, 1, 5, -9, 0),
      hull { 0, 0, 1, 1 / 3, 1, 1, 0, 1 })
  end)

  it("is a segment from its lesser end, if they share an edge or cross in 3D", function()
    expect_common(corner, triangle(4, 0, 0, 4, 4, 4), segment(0, 4, 4, 0))
    expect_common(floor, triangle(1, 1, -1, 1, 1, 1, 1, 3, 1), segment(1, 1, 0, 1, 2, 0))
    expect_common(floor, triangle(1, 9, 0, 1, -3, 0, 1, 0, 5), segment(1, 0, 0, 1, 3, 0))
  end)

  it("is a point where a tip rests, and nil a hair away", function()
    expect_common(corner, triangle(2, 2, 5, 3, 3, 5), P(2, 2))
    expect_common(corner, triangle(2, doubles.above(2), 5, 3, 3, 5), nil)
    expect(corner:intersect(triangle(2, 1.75, 5, 3, 3, 5)).kind).is("hull")
    expect_common(floor, triangle(1, 1, 0, 1, 1, 5, 2, 1, 5), P(1, 1, 0))
    expect_common(floor, triangle(1, 1, doubles.SMALLEST, 1, 1, 5, 2, 1, 5), nil)
  end)

  it("takes a flat one as the segment or point that it covers", function()
    expect_common(corner, triangle(9, 1, -9, 1, 0, 1), segment(0, 1, 3, 1))
    expect_common(corner, triangle(1, 1, 1, 1, 1, 1), P(1, 1))
  end)

  it("gives a hull that outlives a collection", function()
    local scene = isect.scene():add("overlap", (corner:intersect(triangle(1, 1, 5, 1, 1, 5))))
    collectgarbage()
    expect(scene:get("overlap"):vertices()).is({ P(1, 1), P(3, 1), P(1, 3) })
  end)
end)
