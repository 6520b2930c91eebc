local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"

local segment, ray, line, plane = isect.segment, isect.ray, isect.line, isect.plane

describe("relation of two shapes", function()
  local function expect_relation(word, a, b)
    expect(isect.relation(a, b), b:relation(a)).is(word, word)
  end

  local floor = plane(0, 0, 1, 0)

  it("is crossing where their lines or planes cross, even if the shapes stop short", function()
    expect_relation("crossing", segment(0, 0, 1, 0), segment(5, 1, 5, 2))
    expect_relation("crossing", ray(0, 0, 1, -1, 0, 0), segment(5, 1, 1, 5, 2, 1))
    expect_relation("crossing", ray(0, 0, 1, 0, 0, 1), floor)
    expect_relation("crossing", plane(doubles.SMALLEST, 0, 1, 0), floor)
  end)

  it("is parallel only where they are exactly so", function()
    expect_relation("parallel", segment(0, 0, 1, 3), ray(1, 0, -2, -6))
    expect_relation("crossing", segment(0, 0, 1, 3), ray(1, 0, 0.1, 0.3))
    expect_relation("parallel", line(0, 0, 0, 1, 2, 3), ray(1, 0, 0, 2, 4, 6))
    expect_relation("parallel", segment(0, 0, 1, 5, 5, 1), floor)
    expect_relation("parallel", plane(0, 0, -2, 1), floor)
  end)

  it("is coincident for one line, one plane, or a line in a plane", function()
    expect_relation("coincident", segment(0, 0, 1, 1), segment(7, 7, 5, 5))
    expect_relation("coincident", ray(1, 1, 0, 2, 3, 0), floor)
    expect_relation("coincident", isect.plane_through(0, 0, 0, 0, 1, 0, 1, 0, 0), floor)
  end)

  it("is skew for lines in no common plane", function()
    expect_relation("skew", line(0, 0, 0, 1, 0, 0), ray(0, 0, doubles.SMALLEST, 0, 1, 0))
  end)

  it("is degenerate for a segment of no length", function()
    expect_relation("degenerate", segment(1, 1, 1, 1), line(0, 0, 2, 2))
    expect_relation("degenerate", segment(1, 1, 1, 1, 1, 1), floor)
  end)
end)

describe("side", function()
  it("is 1 left of a 2D path, -1 right of it, and 0 anywhere on its line", function()
    for _, make in ipairs { segment, ray, isect.ray_through, line, isect.line_along } do
      local path = make(0, 0, 2, 1)
      expect(path:side { 0, 1 }, path:side(1, 0), isect.side(path, -4, -2)).is(1, -1, 0)
    end
  end)

  it("is 1 where a plane's normal points", function()
    for _, level in ipairs {
      plane(0, 0, 2, -2), plane(5, 5, 1, 0, 0, 3), isect.plane_through(0, 0, 1, 1, 0, 1, 0, 1, 1),
    } do
      expect(level:side(9, 9, doubles.above(1)), level:side { 9, 9, 0 }, level:side(9, 9, 1))
        .is(1, -1, 0)
    end
  end)

  it("is right for every double in a patch beside a diagonal", function()
    local diagonal = line(11, 11, 29, 29)
    for i = 0, 31 do
      for j = 0, 31 do
        expect(diagonal:side(0.5 + i * 2 ^ -53, 0.5 + j * 2 ^ -53))
          .is(j > i and 1 or j < i and -1 or 0)
      end
    end
  end)

  it("is 0 for a segment of no length, which has no left", function()
    expect(segment(1, 1, 1, 1):side(5, 7)).is(0)
  end)

  it("is refused by shapes without sides", function()
    expect.bad_argument(1, "side", "2D", function() isect.side(line(0, 0, 0, 1, 1, 1), 1, 2, 3) end)
    expect.bad_argument(1, "side", "plane", function() isect.side(isect.circle(0, 0, 1), 1, 2) end)
  end)
end)
