rockspec_format = "3.0"
package = "isect"
version = "scm-1"

-- isect has no published address. `luarocks make` needs none, and `make rock` fills in that of the
-- checkout.
source = { url = "git+file://." }

description = {
  summary = "Exact geometry for games: intersections, ray casts and distances",
  detailed = [[
    Lines, rays, segments, planes, triangles, boxes, balls, capsules, hulls, polygons, meshes and
    scenes, in 2D and 3D. Every decision is exact and every coordinate correctly rounded, for all
    finite doubles.
  ]],
  license = "MIT",
  labels = { "geometry", "gamedev", "collision", "raycast" },
}

dependencies = { "lua >= 5.1, < 5.6" }

-- Empty, or LuaRocks would look for a header and library named after libm.
external_dependencies = {}

build = {
  type = "builtin",
  modules = {
    isect = {
      defines = { "ISECT_MODULE" },
      sources = {
        "src/binding/arguments.c",
        "src/binding/constructors.c",
        "src/binding/errors.c",
        "src/binding/fields.c",
        "src/binding/heap.c",
        "src/binding/list_constructors.c",
        "src/binding/methods.c",
        "src/binding/module.c",
        "src/binding/points.c",
        "src/binding/scene_edits.c",
        "src/binding/scene_moves.c",
        "src/binding/scene_queries.c",
        "src/binding/shape_queries.c",
        "src/binding/text.c",
        "src/geometry/derived.c",
        "src/geometry/kernel_tier1.c",
        "src/geometry/kernel_tier2.c",
        "src/geometry/kernel_tier3.c",
        "src/geometry/path_kernels_avx2.c",
        "src/geometry/path_kernels_portable.c",
        "src/geometry/rough_faces.c",
        "src/geometry/shape.c",
        "src/geometry/status.c",
        "src/geometry/vec.c",
        "src/memory/memory.c",
        "src/number/big.c",
        "src/number/big_quotient.c",
        "src/number/processor.c",
        "src/number/unsafe_math.c",
        "src/query/cast.c",
        "src/query/clip.c",
        "src/query/closest.c",
        "src/query/contact.c",
        "src/query/convex_touch.c",
        "src/query/distance.c",
        "src/query/encloses.c",
        "src/query/intersect.c",
        "src/query/intersect_triangles.c",
        "src/query/intersects.c",
        "src/query/planes.c",
        "src/query/shortlist.c",
        "src/query/slice.c",
        "src/query/touch_faces.c",
        "src/scene/scene.c",
        "src/scene/scene_cast.c",
        "src/scene/scene_nearest.c",
        "src/scene/scene_touch.c",
        "src/shapes/body.c",
        "src/shapes/convex.c",
        "src/shapes/describe.c",
        "src/shapes/faces.c",
        "src/shapes/hull_merge.c",
        "src/shapes/hull_surface.c",
        "src/shapes/make_hull.c",
        "src/shapes/mesh_closed.c",
        "src/shapes/mesh_vertices.c",
        "src/solids/flush.c",
        "src/solids/gap.c",
        "src/solids/pair_table_avx2.c",
        "src/solids/pair_table_portable.c",
        "src/solids/rough_search.c",
        "src/solids/witness.c",
        "src/tree/tree_build.c",
        "src/tree/tree_edit.c",
        "src/tree/tree_frame.c",
        "src/tree/tree_probe.c",
        "src/tree/walk_avx2.c",
        "src/tree/walk_baseline.c",
        "src/tree/walk_portable.c",
      },
    },
    ["isect.annotations"] = "lua/isect/annotations.lua",
    ["isect.obj"] = "lua/isect/obj.lua",
    ["isect.obj.ears"] = "lua/isect/obj/ears.lua",
    ["isect.obj.encoding"] = "lua/isect/obj/encoding.lua",
    ["isect.obj.face"] = "lua/isect/obj/face.lua",
    ["isect.obj.skip_list"] = "lua/isect/obj/skip_list.lua",
    ["isect.obj.statements"] = "lua/isect/obj/statements.lua",
    ["isect.obj.sweep"] = "lua/isect/obj/sweep.lua",
    ["isect.obj.words"] = "lua/isect/obj/words.lua",
    ["isect.svg"] = "lua/isect/svg.lua",
    ["isect.svg.arguments"] = "lua/isect/svg/arguments.lua",
    ["isect.svg.colors"] = "lua/isect/svg/colors.lua",
    ["isect.svg.marks"] = "lua/isect/svg/marks.lua",
    ["isect.svg.rings"] = "lua/isect/svg/rings.lua",
    ["isect.svg.view"] = "lua/isect/svg/view.lua",
    ["isect.svg.xml"] = "lua/isect/svg/xml.lua",
  },
  platforms = { unix = { modules = { isect = { libraries = { "m" } } } } },
  copy_directories = { "docs" },
}

test = { type = "command", command = "make test" }
