-- What each Lua state of test_threads.c runs: some of every part of the binding. Returns a log.
local isect = require "isect"

local log = {}
local function note(...)
  for i = 1, select("#", ...) do
    log[#log + 1] = tostring((select(i, ...)))
  end
end

local scene = isect.scene()
for i = 1, 100 do
  local x = i / 10
  local corners = { x, 0, 0, x + 1, 0, 0, x, 1, 0, x, 0, 1 }
  local mesh = isect.mesh(corners, { 1, 3, 2, 1, 2, 4, 1, 4, 3, 2, 3, 4 })
  local ray = isect.ray({ -1, 0.1, 0.2 }, { x = 1, y = x / 100, z = 0 })
  local plane = isect.plane(1, 1, 0.1, -x - 0.5)
  local hull = isect.hull(mesh:triangle(4):corners())
  local capsule = isect.capsule(x, 0, 1, 0, x, 2, 0.1)
  local brush = isect.convex {
    plane, isect.plane(-1, 0, 0, 0), isect.plane(0, -1, 0, 0), isect.plane(0, 0, -1, 0),
  }
  scene:add(i, ({ mesh, isect.sphere(x, 0, 0, 0.3), hull, capsule })[i % 4 + 1])
  if i % 5 == 0 then
    scene:update(i - 1, isect.box(x, 0, 0, x + 1, 1, 1))
    scene:remove(i - 2)
  end
  note(isect.intersect(ray, plane))
  note(isect.intersect_segments(0, 0, x, 1, 0, 1, 1e-300, 0))
  note(isect.closest(ray, mesh))
  note(mesh:encloses(x, 0.1, 0.1), #mesh:slice(plane), #ray:clip(mesh), ray:at(x) * 2)
  note(scene:cast(ray, function(key) return key % 3 == 0 end))
  note(scene:nearest(x, 2, 2))
  note(#hull:faces(), #brush:faces(), brush:intersects(capsule), capsule:closest(hull))
  note(isect.intersect(mesh:triangle(1), isect.triangle(0, 0.1, 0, x + 2, 0.2, 0, x, 0.7, 0)))
  note(isect.intersect(mesh:bounds(), capsule:bounds()))
  note(#scene:query(brush), #scene:query(capsule, nil, 0.1), scene:nearest(capsule, nil, x))
  note(#scene:cast_all(ray), #scene:query(mesh), pcall(isect.circle, 0, 0, -x))
end
note(#scene:overlaps())
return table.concat(log, " ")
