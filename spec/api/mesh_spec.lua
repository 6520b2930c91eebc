local isect = require "isect"
local doubles = require "spec.support.doubles"
local expect = require "spec.support.expect"
local new_random = require "spec.support.random"
local shapes = require "spec.support.shapes"
local solids = require "spec.support.solids"

local P, plane, triangle = isect.point, isect.plane, isect.triangle

local SQUARE = { { 0, 0, 0 }, { 2, 0, 0 }, { 2, 2, 0 }, { 0, 2, 0 } }

describe("a mesh", function()
  it("takes vertices and indices, each flat or in triples", function()
    for _, vertices in ipairs { SQUARE, { 0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0 } } do
      for _, indices in ipairs { { 1, 2, 3, 1, 3, 4 }, { { 1, 2, 3 }, { 1, 3, 4 } } } do
        local mesh = isect.mesh(vertices, indices)
        expect(mesh.kind, mesh.dim, #mesh).is("mesh", 3, 2)
        expect(mesh:triangle(2)).is(triangle(0, 0, 0, 2, 2, 0, 0, 2, 0))
      end
    end
  end)

  it("takes every three vertices as a face when it has no indices", function()
    local mesh = isect.mesh { SQUARE[1], SQUARE[2], SQUARE[3], SQUARE[4], SQUARE[1], SQUARE[3] }
    expect(#mesh, mesh:triangle(2)).is(2, triangle(0, 2, 0, 0, 0, 0, 2, 2, 0))
  end)

  it("equals one that was defined alike", function()
    assert.is_true(isect.mesh(solids.cube(0, 1)) == isect.mesh(solids.cube(0, 1)))
    assert.is_false(isect.mesh(SQUARE, { 1, 2, 3 }) == isect.mesh(SQUARE, { 1, 3, 4 }))
  end)

  it("takes flat, duplicate and non-manifold faces", function()
    local mesh = isect.mesh(SQUARE, { 1, 1, 1, 1, 3, 3, 1, 2, 3, 1, 2, 3, 1, 3, 4 })
    expect(isect.ray(1.5, 0.5, 1, 0, 0, -1):cast(mesh)).hits(1, { 1.5, 0.5, 0 }, { 0, 0, 1 }, 3)
    expect(isect.ray(5, 5, 1, 0, 0, -1):cast(mesh)).is(nil)
  end)

  it("may have no faces, and is then infinitely far from everything", function()
    local nothing, shot = isect.mesh {}, isect.ray(0, 0, 0, 1, 0, 0)
    expect(#nothing, nothing:intersects(shot, 1e300), shot:cast(nothing)).is(0, false, nil)
    expect(nothing:distance(shot), nothing:closest(shot)).is(math.huge, nil)
    expect(shot:clip(nothing), nothing:slice(plane(0, 0, 1, 0))).is({}, {})
  end)

  it("names the face that has a wrong index", function()
    for _, index in ipairs { 0, 5, -1, 1.5, 2 ^ 32 + 1, doubles.NAN, "1" } do
      expect.bad_argument(2, "mesh", "face 2", function()
        isect.mesh(SQUARE, { 1, 2, 3, 1, 3, index })
      end)
    end
    expect.bad_argument(2, "mesh", "face 2", function()
      isect.mesh(SQUARE, { { 1, 2, 3 }, { 1, 2, 3, 4 } })
    end)
  end)

  it("refuses lists that do not come in threes, and 2D points", function()
    expect.bad_argument(1, "mesh", "3 vertices", function() isect.mesh(SQUARE) end)
    expect.bad_argument(1, "mesh", "3 numbers", function() isect.mesh { 0, 0, 0, 1 } end)
    expect.bad_argument(2, "mesh", "3 indices", function() isect.mesh(SQUARE, { 1, 2, 3, 4 }) end)
    expect.bad_argument(1, "mesh", "3D", function() isect.mesh { { 0, 0 }, { 1, 0 }, { 0, 1 } } end)
  end)

  it("has no triangle outside 1 to #mesh", function()
    local mesh = isect.mesh(SQUARE, { 1, 2, 3 })
    for _, index in ipairs { 0, 2, 1.5 } do
      expect.error(function() mesh:triangle(index) end, "'triangle'")
    end
  end)

  it("answers as its triangles do in turn", function()
    local maker = shapes.maker(new_random(11), { dim = 3, reach = 6 })
    local faces, numbers = {}, {}
    for i = 1, 120 do
      faces[i] = maker:make("triangle")
      for _, number in ipairs { faces[i]:unpack() } do numbers[#numbers + 1] = number end
    end
    local mesh, forms = isect.mesh(numbers), shapes.forms_without_convex(3)
    for _ = 1, 150 do
      local shape, shot = maker:any(forms), maker:any { "ray", "segment" }
      local gap, first = math.huge, {}
      for i, face in ipairs(faces) do
        gap = math.min(gap, face:distance(shape))
        local hit = { shot:cast(face) }
        if hit[1] and hit[1] < (first[1] or math.huge) then first, hit[8] = hit, i end
      end
      expect.given({ shape, shot }, function()
        expect(mesh:intersects(shape), mesh:distance(shape)).near(gap == 0, gap)
        expect({ shot:cast(mesh) }).is(first)
      end)
    end
  end)
end)

describe("mesh.closed", function()
  it("holds when every edge has an even number of faces", function()
    local vertices, indices = solids.cube(0, 1)
    expect(isect.mesh(vertices, indices).closed).is(true)
    indices[13] = indices[1]
    expect(isect.mesh(vertices, indices).closed).is(false)
    indices[13], indices[12] = nil, nil
    expect(isect.mesh(vertices, indices).closed).is(false)
    expect(isect.mesh(SQUARE, { 1, 2, 3, 1, 2, 3 }).closed).is(true)
  end)

  it("matches vertices by position, -0 with 0", function()
    local vertices, indices = solids.octahedron(1)
    local soup = {}
    for _, face in ipairs(indices) do
      for _, index in ipairs(face) do soup[#soup + 1] = vertices[index] end
    end
    soup[1] = { 1, doubles.NEGATIVE_ZERO, 0 }
    expect(isect.mesh(soup).closed).is(true)
    soup[1] = { 1, doubles.SMALLEST, 0 }
    expect(isect.mesh(soup).closed).is(false)
  end)
end)

describe("mesh:arrays", function()
  it("gives each position that is used once, in the order of first use", function()
    local vertices = { 9, 9, 9, 0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 2, 2, 0 }
    expect(isect.mesh(vertices, { 3, 4, 2, 2, 6, 5 }):arrays())
      .is({ 2, 0, 0, 2, 2, 0, 0, 0, 0, 0, 2, 0 }, { 1, 2, 3, 3, 2, 4 })
    expect(isect.mesh({}):arrays()).is({}, {})
  end)

  it("makes the same mesh again", function()
    local mesh = isect.mesh(solids.torus(new_random(3), 20))
    expect(isect.mesh(mesh:arrays()), #mesh:arrays()).is(mesh, 3 * 20 * 20)
  end)
end)

describe("mesh:encloses by the nonzero rule", function()
  -- Cubes from low to high; one with `inward` has its faces turned.
  local function cubes(...)
    local corners = {}
    for _, cube in ipairs { ... } do
      local vertices, indices = solids.cube(cube[1], cube[2])
      for _, face in ipairs(indices) do
        for _, i in ipairs(cube.inward and { 1, 3, 2 } or { 1, 2, 3 }) do
          corners[#corners + 1] = vertices[face[i]]
        end
      end
    end
    return isect.mesh(corners)
  end

  it("fills the overlap of parts, which the default rule leaves out", function()
    for _, inward in ipairs { false, true } do
      local mesh = cubes({ 0, 4, inward = inward }, { 2, 6, inward = inward })
      for x = -1, 7 do
        for y = -1, 7 do
          for z = -1, 7 do
            local low, high = math.min(x, y, z), math.max(x, y, z)
            local inside = (low >= 0 and high <= 4) or (low >= 2 and high <= 6)
            expect(mesh:encloses(x, y, z, "nonzero"), mesh:encloses({ x, y, z }, "evenodd"))
              .is(inside, inside and not (low == 3 and high == 3))
          end
        end
      end
    end
  end)

  it("leaves a hollow whose faces are turned", function()
    local mesh = cubes({ 0, 6 }, { 2, 4, inward = true })
    expect(mesh:encloses({ 3, 3, 3 }, "nonzero"), mesh:encloses({ 1, 3, 3 }, "nonzero"))
      .is(false, true)
  end)

  it("raises if neighbouring faces disagree, or for an unknown rule", function()
    local vertices, indices = solids.cube(0, 2)
    indices[1][1], indices[1][2] = indices[1][2], indices[1][1]
    local mesh = isect.mesh(vertices, indices)
    expect(mesh:encloses(1, 1, 1)).is(true)
    expect.error(function() mesh:encloses(1, 1, 1, "nonzero") end, "wind opposite ways")
    expect.bad_argument(2, "encloses", "'non_zero'", function()
      mesh:encloses({ 1, 1, 1 }, "non_zero")
    end)
  end)
end)

describe("mesh:encloses", function()
  it("holds inside and on the surface, level with any vertex or edge", function()
    local gem, cube = isect.mesh(solids.octahedron(2)), isect.mesh(solids.cube(-1, 1))
    for x = -3, 3, 0.5 do
      for y = -3, 3, 0.5 do
        for z = -3, 3, 0.5 do
          local a, b, c = math.abs(x), math.abs(y), math.abs(z)
          expect(gem:encloses(x, y, z), cube:encloses { x, y, z })
            .is(a + b + c <= 2, math.max(a, b, c) <= 1)
        end
      end
    end
  end)

  it("differs from contains, which asks about the surface", function()
    local cube = isect.mesh(solids.cube(0, 2))
    expect(cube:encloses(1, 1, 1), cube:contains(1, 1, 1), cube:contains(1, 1, 2))
      .is(true, false, true)
  end)

  it("leaves out a cavity, by the even-odd rule", function()
    local vertices, indices = solids.cube(-4, 4)
    local inner_vertices, inner_indices = solids.octahedron(1)
    for i, vertex in ipairs(inner_vertices) do vertices[8 + i] = vertex end
    for i, face in ipairs(inner_indices) do
      indices[12 + i] = { face[1] + 8, face[2] + 8, face[3] + 8 }
    end
    local hollow = isect.mesh(vertices, indices)
    expect(hollow:encloses(0, 0, 0), hollow:encloses(1, 0, 0), hollow:encloses(-2, 0, 0))
      .is(false, true, true)
  end)

  it("is an error for a mesh that is not closed", function()
    expect.error(function() isect.mesh(SQUARE, { 1, 2, 3 }):encloses(0, 0, 0) end, "closed")
  end)
end)

describe("a closed mesh", function()
  for name, place in pairs {
    ["near the origin"] = function(p) return P(p) end,
    ["1e9 from the origin"] = function(p) return P(p) + { 1e9, -1e9, 1e9 } end,
    ["scaled by 1e-300"] = function(p) return P(p) * 1e-300 end,
    ["scaled by 1e300"] = function(p) return P(p) * 1e300 end,
  } do
    it(name .. " lets no ray out through a vertex or an edge", function()
      local vertices, indices = solids.torus(new_random(12), 16)
      for i, vertex in ipairs(vertices) do vertices[i] = place(vertex) end
      local mesh, eye = isect.mesh(vertices, indices), place { 3, 0.1, 0.2 }
      expect(mesh:encloses(eye), mesh:encloses(place { 0, 0, 0 })).is(true, false)
      for _, face in ipairs(indices) do
        for corner = 1, 3 do
          local a, b = vertices[face[corner]], vertices[face[corner % 3 + 1]]
          local at_vertex, at_edge = isect.segment(eye, a), isect.ray_through(eye, (a + b) / 2)
          assert(at_vertex:cast(mesh), tostring(at_vertex))
          assert(at_edge:cast(mesh), tostring(at_edge))
        end
      end
    end)
  end
end)

describe("mesh:slice", function()
  local cube = isect.mesh(solids.cube(0, 2))

  local function length(chain)
    local points, sum = chain:points(), 0
    for i = 2, #points do sum = sum + (points[i] - points[i - 1]):length() end
    return sum
  end

  local function expect_one_loop(chains, perimeter)
    expect(#chains, chains[1].kind, chains[1].dim, chains[1].closed).is(1, "polyline", 3, true)
    expect(length(chains[1])).near(perimeter)
  end

  it("gives a loop that repeats its first point, correctly rounded", function()
    local chains = cube:slice(plane(0, 0, 3, -1))
    expect_one_loop(chains, 8)
    local points = chains[1]:points()
    expect(points[#points]).is(points[1])
    for _, point in ipairs(points) do expect(point.z).is(1 / 3) end
  end)

  it("gives an empty list for a plane that misses", function()
    expect(cube:slice(plane(0, 0, 1, -5))).is({})
  end)

  it("counts a vertex on the plane as behind it", function()
    expect(cube:slice(plane(0, 0, 1, -2))).is({})
    expect_one_loop(cube:slice(plane(0, 0, -1, 2)), 8)
  end)

  it("closes through vertices and along edges", function()
    expect_one_loop(cube:slice(plane(1, 1, 1, -2)), 3 * math.sqrt(8))
    expect_one_loop(cube:slice(plane(1, -1, 0, 0)), 4 + 2 * math.sqrt(8))
    expect_one_loop(isect.mesh(solids.octahedron(1)):slice(plane(0, 0, 1, 0)), 4 * math.sqrt(2))
  end)

  it("gives a loop for each part that it cuts", function()
    local ring = isect.mesh(solids.torus(new_random(13), 12))
    expect(#ring:slice(plane(1, 0, 0, -0.1)), #ring:slice(plane(0, 0, 1, -0.1))).is(2, 2)
  end)

  it("gives one open chain across an open sheet", function()
    local chains = isect.mesh(SQUARE, { 1, 2, 3, 1, 3, 4 }):slice(plane(1, 0, 0, -0.5))
    expect(#chains, chains[1].closed, length(chains[1])).near(1, false, 2)
  end)

  it("closes every loop of a closed mesh, for planes through its vertices and faces", function()
    local random, loops = new_random(14), 0
    local vertices, indices = solids.torus(random, 12)
    local ring = isect.mesh(vertices, indices)
    for _, face in ipairs(indices) do
      local a, b, c = vertices[face[1]], vertices[face[2]], vertices[face[3]]
      for _, cut in ipairs { isect.plane_through(a, b, c), plane(a, random:point(3, 1)) } do
        for _, chain in ipairs(ring:slice(cut)) do
          assert(chain.closed, tostring(cut))
          loops = loops + 1
        end
      end
    end
    assert.is_true(loops > #indices)
  end)

  it("takes only a plane", function()
    expect.error(function() cube:slice(isect.box(0, 0, 0, 1, 1, 1)) end, "'slice'", "plane")
  end)
end)
