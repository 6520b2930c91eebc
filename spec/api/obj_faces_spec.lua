-- How isect.obj splits faces. Coordinates are small integers, so the specs' own sums are exact.
local isect = require "isect"
local obj = require "isect.obj"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"

local ROUNDS = 80 * (tonumber(os.getenv("ISECT_SOAK")) or 1)

local function flat(x, y) return x, y, 0 end

-- `ring` has x, y for each corner; `place` puts them in space.
local function face_text(ring, place)
  local lines, corners = {}, {}
  for i = 1, #ring / 2 do
    lines[i] = ("v %.17g %.17g %.17g\n"):format((place or flat)(ring[2 * i - 1], ring[2 * i]))
    corners[i] = i
  end
  return table.concat(lines) .. "f " .. table.concat(corners, " ") .. "\n"
end

local function twice_area(ring)
  local sum = 0
  for i = 1, #ring, 2 do
    sum = sum + ring[i] * ring[(i + 2) % #ring + 1] - ring[i + 1] * ring[(i + 1) % #ring + 1]
  end
  return sum
end

local function shadow_of(triangle)
  local ax, ay, _, bx, by, _, cx, cy = triangle:unpack()
  return { ax, ay, bx, by, cx, cy }
end

local function winding_number(ring, x, y)
  local winding = 0
  for i = 1, #ring, 2 do
    local ax, ay = ring[i], ring[i + 1]
    local bx, by = ring[(i + 1) % #ring + 1], ring[(i + 2) % #ring + 1]
    if (ay > y) ~= (by > y) and x < ax + (y - ay) * (bx - ax) / (by - ay) then
      winding = winding + (by > ay and 1 or -1)
    end
  end
  return winding
end

local function encloses(ring, x, y) return winding_number(ring, x, y) % 2 == 1 end

-- Whether the outline winds round all that it encloses once, and the same way.
local function winds_once(ring)
  local least, most = 0, 0
  for x = 0.1234, 8, 0.25 do
    for y = 0.0271, 8, 0.25 do
      local winding = winding_number(ring, x, y)
      least, most = math.min(least, winding), math.max(most, winding)
    end
  end
  return most - least <= 1
end

local function reversed(ring)
  local result = {}
  for i = 1, #ring, 2 do result[#ring - i], result[#ring - i + 1] = ring[i], ring[i + 1] end
  return result
end

local function expect_area(ring, mesh)
  local area, sum = twice_area(ring), 0
  expect(#mesh).is(#ring / 2 - 2)
  for i = 1, #mesh do
    local part = twice_area(shadow_of(mesh:triangle(i)))
    assert(part * area >= 0, "a triangle is wound the wrong way")
    sum = sum + math.abs(part)
  end
  expect(sum).is(math.abs(area))
end

-- Points of the face are in one triangle each, and other points in none.
local function expect_cover(ring, mesh)
  local triangles = {}
  for i = 1, #mesh do triangles[i] = shadow_of(mesh:triangle(i)) end
  for x = -0.2718, 9, 0.9 do
    for y = -0.31416, 9, 0.9 do
      local count = 0
      for _, triangle in ipairs(triangles) do
        if encloses(triangle, x, y) then count = count + 1 end
      end
      if count ~= (encloses(ring, x, y) and 1 or 0) then
        error(("%g, %g is in %d triangles"):format(x, y, count))
      end
    end
  end
end

-- Whether the triangles share the face's own edges, so that its neighbours would meet them.
local function closes_with_a_cone(ring)
  local lines, count = { face_text(ring), "v 1 1 5" }, #ring / 2
  for i = 1, count do lines[i + 2] = ("f %d %d -1"):format(i, i % count + 1) end
  return obj.parse(table.concat(lines, "\n")).closed
end

local function edge_name(points, i, j)
  local a = ("%.17g %.17g %.17g"):format(points[3 * i - 2], points[3 * i - 1], points[3 * i])
  local b = ("%.17g %.17g %.17g"):format(points[3 * j - 2], points[3 * j - 1], points[3 * j])
  return a ~= b and (a < b and a .. ", " .. b or b .. ", " .. a) or nil
end

-- The one face of `text` gives n - 2 triangles. They have each of its edges, and any other edge of
-- theirs an even number of times.
local function expect_edges(text)
  local mesh, points, uses = assert(obj.parse(text)), {}, {}
  for word in text:match("^[^f]*"):gmatch("[^v%s]+") do points[#points + 1] = tonumber(word) end
  local count = #points / 3
  expect(#mesh).is(count - 2)
  for i = 1, #mesh do
    local triangle = { mesh:triangle(i):unpack() }
    for k = 1, 3 do
      local name = edge_name(triangle, k, k % 3 + 1)
      if name then uses[name] = (uses[name] or 0) + 1 end
    end
  end
  for i = 1, count do
    local name = edge_name(points, i, i % count + 1)
    if name then uses[name] = assert(uses[name], "no triangle has the edge " .. name) + 1 end
  end
  for name, times in pairs(uses) do assert(times % 2 == 0, "a gap along " .. name) end
  return mesh
end

local ELL = { 0, 0, 6, 0, 6, 2, 2, 2, 2, 6, 0, 6 }

describe("an OBJ face", function()
  for name, ring in pairs {
    ["four corners"] = { 0, 0, 4, 0, 5, 3, 0, 4 },
    ["four corners, one of them reflex"] = { 0, 0, 4, 2, 8, 0, 4, 8 },
    ["four corners, three in a line"] = { 0, 0, 2, 0, 4, 0, 1, 5 },
    ["four corners, one repeated"] = { 0, 0, 4, 0, 4, 0, 1, 5 },
    ["a notch"] = ELL,
    ["corners along its sides"] = { 0, 0, 2, 0, 4, 0, 6, 0, 6, 3, 6, 6, 3, 6, 0, 6, 0, 3 },
    ["repeated corners"] = { 0, 0, 0, 0, 6, 0, 3, 2, 3, 2, 3, 2, 6, 6, 0, 6, 0, 0 },
    ["a bridged hole"] = { 0, 0, 8, 0, 8, 8, 0, 8, 0, 0, 2, 2, 2, 6, 6, 6, 6, 2, 2, 2 },
    ["a bridge along a side"] = { 0, 0, 8, 0, 8, 8, 0, 8, 0, 0, 4, 0, 2, 4, 6, 4, 4, 0 },
    ["a corner that rests on its own edge"] = {
      0, 0, 8, 0, 8, 8, 2, 7, 6, 6, 6, 2, 2, 2, 2, 8, 0, 8 },
    ["an edge that rests on another"] = {
      0, 0, 8, 0, 8, 7, 2, 7, 2, 6, 6, 6, 6, 2, 2, 2, 2, 8, 0, 8 },
    ["a bent bridge"] = { 0, 0, 8, 0, 8, 8, 0, 8, 0, 0, 1, 4, 3, 3, 3, 6, 6, 3, 3, 3, 1, 4 },
    ["two holes bridged to one corner"] = {
      0, 0, 8, 0, 8, 8, 0, 8, 0, 0, 4, 1, 6, 3, 7, 1, 4, 1, 0, 0, 1, 4, 1, 7, 3, 6, 1, 4 },
    ["a hole that touches a side"] = { 0, 0, 8, 0, 8, 8, 0, 8, 0, 0, 2, 4, 6, 4, 4, 0, 2, 4 },
    ["two parts that share a corner"] = { 0, 0, 4, 0, 4, 4, 8, 4, 8, 8, 4, 4 },
    ["a bent passage of no width"] = { 0, 0, 2, 0, 2, 2, 6, 2, 6, 6, 8, 8, 4, 8, 6, 6, 6, 2, 2, 2 },
    ["a spike and a slit"] = { 0, 0, 4, 0, 8, 0, 6, 0, 6, 6, 3, 3, 6, 6, 0, 6 },
    ["no area"] = { 0, 0, 2, 2, 1, 1, 5, 5, 3, 3 },
    ["all corners in one place"] = { 1, 1, 1, 1, 1, 1, 1, 1, 1, 1 },
  } do
    it("with " .. name .. " is covered exactly, from any corner and either way round", function()
      for _ = 1, #ring / 2 do
        for _, wound in ipairs { ring, reversed(ring) } do
          local mesh = expect_edges(face_text(wound))
          expect_area(wound, mesh)
          expect_cover(wound, mesh)
          assert.is_true(closes_with_a_cone(wound))
        end
        for _ = 1, 2 do table.insert(ring, table.remove(ring, 1)) end
      end
    end)
  end

  it("may have a hole that is wound like its outline", function()
    local ring = { 0, 0, 8, 0, 8, 8, 0, 8, 0, 0, 2, 2, 6, 2, 6, 6, 2, 6, 2, 2 }
    expect_cover(ring, expect_edges(face_text(ring)))
  end)

  it("follows the even-odd rule where it doubles back and crosses itself at corners", function()
    local ring = { 4, 8, 2, 6, 0, 0, 2, 4, 1, 2, 2, 4, 6, 3, 5, 4, 7, 2, 5, 6, 6, 6, 6, 6, 8, 0,
      4, 8, 1, 7, 1, 3 }
    expect_cover(ring, expect_edges(face_text(ring)))
  end)

  it("has no flat triangle for a corner in the middle of a side", function()
    local mesh = obj.parse(face_text { 0, 0, 2, 0, 4, 0, 4, 2, 4, 4, 2, 4, 0, 4, 0, 2 })
    for i = 1, 6 do assert.is_true(twice_area(shadow_of(mesh:triangle(i))) > 0) end
  end)

  it("keeps its notch and its winding along each axis and at any scale", function()
    for _, scale in ipairs { 1, 2 ^ -1070, 2 ^ -600, 2 ^ 600, 2 ^ 1022 } do
      for axis = 1, 3 do
        local function place(x, y)
          local point = { 0, 0, 0 }
          point[axis % 3 + 1], point[(axis + 1) % 3 + 1] = (x - 3) * scale, (y - 3) * scale
          return point[1], point[2], point[3]
        end
        local mesh = assert(obj.parse(face_text(ELL, place)))
        expect(mesh:contains(place(1, 5)), mesh:contains(place(5, 1)), mesh:contains(place(3, 3)))
          .is(true, true, false)
        for i = 1, 4 do
          assert.is_true(isect.plane_through(mesh:triangle(i):unpack()).normal[axis] > 0)
        end
      end
    end
  end)

  it("may be tilted and a little warped", function()
    local function warped(x, y) return x, y, 0.3 * x - 0.2 * y + 0.01 * math.sin(x + 3 * y) end
    local mesh = assert(obj.parse(face_text(ELL, warped)))
    expect_area(ELL, mesh)
    expect_cover(ELL, mesh)
  end)

  it("may be a quad that is twisted far out of its plane", function()
    expect(#obj.parse("v 0 0 0\nv 4 4 0\nv 4 0 1\nv 0 4 1\nf 1 2 3 4")).is(2)
  end)

  it("may cross itself by a rounding error", function()
    local ring = { 0, 0, 8, 0, 8, 8, 4, -0.000001, 0, 8 }
    local mesh = assert(obj.parse(face_text(ring)))
    expect(#mesh, closes_with_a_cone(ring)).is(3, true)
    expect_cover(ring, mesh)
    expect(#obj.parse(face_text { 0, 0, 1, 1e-6, 2, -1e-6, 3, 0, 2, 1e-6, 1, -1e-6 })).is(4)
  end)

  it("may rest on its own edge, and be rounded into it", function()
    local ring = { 0, 0, 8, 0, 8, 8, 1.999999, 7, 6, 6, 6, 2, 2, 2, 2, 8, 0, 8 }
    expect_cover(ring, expect_edges(face_text(ring)))
  end)

  it("keeps a corner that is straight above another", function()
    local mesh = expect_edges("v 0 0 0\nv 4 0 0\nv 0 4 0\nv 0 4 1\nf 1 2 3 4")
    assert.is_true(mesh:contains(0, 4, 1))
  end)

  it("keeps its hole when the two sides of the bridge differ in height", function()
    local ring, height = { 0, 0, 8, 0, 8, 8, 0, 8, 0, 0, 2, 2, 2, 6, 6, 6, 6, 2, 2, 2 }, 0
    expect_cover(ring, expect_edges(face_text(ring, function(x, y)
      height = height + 1e-6
      return x, y, height
    end)))
  end)

  it("may be folded over", function()
    expect_edges("v 0 0 0\nv 2 1 0\nv 2 0 0\nv 0 1 0\nf 1 2 3 4")
  end)

  it("is covered well away from a fold", function()
    local mesh = expect_edges(face_text { 0, 0, 8, 0, 9, 2, 9, 0, 8, 2, 2, 2, 2, 8, 0, 8 })
    expect(mesh:contains(1, 7, 0), mesh:contains(5, 1, 0), mesh:contains(3, 3, 0))
      .is(true, true, false)
  end)

  it("of random corners on a small grid is covered exactly, if it only touches itself", function()
    local function separates(ring, i, j)
      local function turn(k)
        return twice_area { ring[i], ring[i + 1], ring[(i + 1) % #ring + 1],
          ring[(i + 2) % #ring + 1], ring[k], ring[k + 1] }
      end
      return turn(j) * turn((j + 1) % #ring + 1) < 0
    end
    local function crosses_itself(ring)
      for i = 1, #ring, 2 do
        for j = 1, i, 2 do
          if separates(ring, i, j) and separates(ring, j, i) then return true end
        end
      end
      return false
    end
    local random = new_random(5)
    for _ = 1, ROUNDS do
      local ring, step = { 0, 0, 8, 0, 4, 8 }, random:pick { 1, 2, 2, 4 }
      for _ = 1, random:integer(3, 60) do
        local at = 2 * random:integer(0, #ring / 2) + 1
        for _ = 1, 2 do table.insert(ring, at, step * random:integer(0, 8 / step)) end
        if crosses_itself(ring) then
          for _ = 1, 2 do table.remove(ring, at) end
        end
      end
      expect.given(ring, function()
        local mesh = expect_edges(face_text(ring))
        if winds_once(ring) then expect_cover(ring, mesh) end
      end)
    end
  end)

  it("may be a comb of 4,000 corners, pointing either way", function()
    for _, swap in ipairs { 0, 1 } do
      local ring = {}
      local function add(x, y) ring[#ring + 1 + swap], ring[#ring + 2 - swap] = x, y end
      for tooth = 0, 999 do
        add(2 * tooth, 5000 - tooth)
        add(2 * tooth + 1, 5000 - tooth)
        add(2 * tooth + 1, tooth < 999 and 1 or 0)
        add(tooth < 999 and 2 * tooth + 2 or 0, tooth < 999 and 1 or 0)
      end
      expect_area(ring, assert(obj.parse(face_text(ring))))
      add(0, 5000) -- the first corner again, but higher
      local height = 0
      expect_area(ring, assert(obj.parse(face_text(ring, function(x, y)
        height = height + 1e-9
        return x, y, height
      end))))
    end
  end)

  it("has at most 100,000 corners", function()
    expect(obj.parse("v 0 0 0\nf" .. (" 1"):rep(100001)))
      .is(nil, "line 2: too many corners in one face: the limit is 100000")
  end)
end)

describe("however twisted or crossed", function()
  -- On a grid, corners repeat, line up and hide each other. Some models are flat, or nearly.
  local function random_vertices(random, count)
    local lines, reach = {}, random:pick { 1, 2, 5, 1000 }
    local scales = { 1, 1, 1 }
    scales[random:integer(1, 3)] = random:pick { 0, 1e-6, 1, 1 }
    for i = 1, count do
      local point = random:grid_point(3, reach)
      for axis = 1, 3 do point[axis] = point[axis] * scales[axis] end
      lines[i] = ("v %.17g %.17g %.17g\n"):format(point[1], point[2], point[3])
    end
    return (table.concat(lines):gsub("%-0%f[%s]", "0"))
  end

  local function face_line(first, last, step)
    local corners = {}
    for vertex = first, last, step do corners[#corners + 1] = vertex end
    return "f " .. table.concat(corners, " ") .. "\n"
  end

  it("a face of n corners gives n - 2 triangles that have all its edges", function()
    local random = new_random(7)
    for _ = 1, 10 * ROUNDS do
      local count = random:pick { 4, 4, 5, 6, random:integer(7, 30) }
      local text = random_vertices(random, count) .. face_line(1, count, 1)
      expect.given({ text }, function() expect_edges(text) end)
    end
  end)

  it("a closed model loads closed", function()
    local random = new_random(8)
    for _ = 1, 3 * ROUNDS do
      local n = random:integer(3, 12) -- a prism, with its corners anywhere
      local text = random_vertices(random, 2 * n) .. face_line(n, 1, -1)
        .. face_line(n + 1, 2 * n, 1)
      for i = 1, n do
        text = text .. ("f %d %d %d %d\n"):format(i, i % n + 1, n + i % n + 1, n + i)
      end
      expect.given({ text }, function()
        local mesh = assert(obj.parse(text))
        expect(#mesh, mesh.closed).is(4 * n - 4, true)
      end)
    end
  end)
end)
