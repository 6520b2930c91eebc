local isect = require "isect"
local expect = require "spec.support.expect"
local solids = require "spec.support.solids"

local plane = isect.plane

describe("a capsule in a level", function()
  local SOLID, PICKUP = 1, 2
  local level, body = nil, isect.capsule(0, 0, 0, 0, 0, 0, 0)

  local function standing_at(x, y, z) return body:set(x, y, z + 0.5, x, y, z + 1.5, 0.5) end

  before_each(function()
    local ramp = isect.convex {
      plane(0, 0, -1, 0), plane(1, 0, 0, -16), plane(0, -1, 0, 0), plane(0, 1, 0, -4),
      plane({ 12, 0, 0 }, { -3, 0, 4 }),
    }
    level = isect.scene()
      :add("room", isect.mesh(solids.cube(0, 16)), SOLID)
      :add("ramp", isect.hull(ramp:vertices()), SOLID)
      :add("coin", isect.sphere(8, 4, 1, 0.25), PICKUP)
  end)

  it("feels the floor all along the seam between its triangles", function()
    for step = 1, 100 do
      local along = 1 + step / 10
      expect(level:query(standing_at(along, along, 0), SOLID)).is({ "room" })
      expect(level:query(standing_at(along, along, 2 ^ -50), SOLID)).is({})
    end
  end)

  it("finds the ground below a jump, if it is within a step", function()
    expect(level:nearest(standing_at(5, 9, 0.25), SOLID, 0.25)).near("room", 0.25, 5, 9, 0)
    expect(level:nearest(standing_at(5, 9, 0.5), SOLID, 0.25)).is(nil)
  end)

  it("falls onto the ramp, by steps as long as the gap", function()
    local z = 6
    for _ = 1, 14 do z = z - select(2, level:nearest(standing_at(14, 2, z), SOLID)) end
    -- The ramp is 1.5 high there, and holds the middle of the lower end 0.5 / 0.8 above that.
    expect(math.abs(z - 1.625) < 1e-6, level:query(body, SOLID, 1e-6)).is(true, { "ramp" })
  end)

  it("picks up a coin within arm's length", function()
    expect(level:query(standing_at(6, 4, 0), PICKUP, 1)).is({})
    expect(level:query(standing_at(6.25, 4, 0), PICKUP, 1)).is({ "coin" })
  end)

  it("is shot in the chest, and missed when it crouches", function()
    local shot = isect.ray(1, 9, 1.5, 1, 0, 0)
    expect(level:add("hero", standing_at(5, 9, 0)):cast(shot))
      .near("hero", 3.5, 4.5, 9, 1.5, -1, 0, 0)
    expect((level:update("hero", body:set(5, 9, 0.5, 5, 9, 0.75, 0.5)):cast(shot))).is("room")
  end)
end)

describe("a camera's frustum", function()
  it("keeps just the crates of which some part is in view", function()
    local NEAR, FAR = 1, 12
    local frustum = isect.convex {
      plane(1, 0, -1, 0), plane(-1, 0, -1, 0), plane(0, 1, -1, 0), plane(0, -1, -1, 0),
      plane(0, 0, -1, NEAR), plane(0, 0, 1, -FAR),
    }
    local yard, in_view = isect.scene(), {}
    for x = -16, 15 do
      for z = -2, 15 do
        local key = x .. " " .. z
        yard:add(key, isect.box(x, 0, z, x + 1, 1, z + 1))
        -- The crate at 13, 12 is outside, though part of it is behind each plane.
        if z + 1 >= NEAR and z <= FAR and math.max(x, -x - 1) <= math.min(z + 1, FAR) then
          in_view[#in_view + 1] = key
        end
      end
    end
    expect(yard:query(frustum)).is(in_view)
  end)
end)
