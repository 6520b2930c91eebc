-- The manual's recipes for moving, in harder places than its own examples.
local isect = require "isect"
local expect = require "spec.support.expect"
local garbage = require "spec.support.garbage"
local manual = require "spec.support.manual"
local new_random = require "spec.support.random"
local solids = require "spec.support.solids"

local rect, roughly = isect.rect, require("spec.support.moving").roughly
local FRAME = 1 / 60

local function recipe(name) return manual.recipe("docs/moving-recipes.md", name) end

local function scene_of(obstacles)
  local scene = isect.scene()
  for _, shape in ipairs(obstacles) do scene:add({}, shape) end
  return scene
end

local function expect_clear(scene, key)
  local mover = scene:get(key)
  for _, other in ipairs(scene:query(mover)) do
    if other ~= key then expect(mover:penetration(scene:get(other))).is(nil) end
  end
end

describe("the platformer", function()
  local update_hero = recipe("update_hero")

  it("ends a jump at a ceiling, and cannot jump in the air", function()
    local hero, top = { fall = 0 }, 0
    local world = scene_of { rect(-50, 14, 100, 9), rect(-50, -19, 100, 9) }
    world:add(hero, rect(0, 0, 12, 14))
    for frame = 1, 14 do -- 3 frames up, and 9 to fall by 10
      update_hero(world, hero, 0, frame >= 2 and frame <= 8, FRAME)
      top = math.min(top, hero.y)
    end
    expect(top, hero.y, hero.ground ~= nil).is(-10, 0, true)
  end)

  it("keeps to the ground over a hill and a kerb, at full pace and with no garbage", function()
    local hero = { fall = 0 }
    local world = scene_of {
      rect(-50, 14, 900, 9), isect.polygon { 30, 14, 70, -20, 90, -20, 130, 14 },
      rect(160, 10, 30, 4),
    }
    world:add(hero, rect(0, 0, 12, 14))
    for frame = 1, 150 do
      update_hero(world, hero, 1, false, FRAME)
      expect(hero.x, hero.ground ~= nil).is(roughly(1.5 * frame), true)
    end
    expect(hero.y, garbage(function() update_hero(world, hero, 0, true, FRAME) end)).is(0, 0)
  end)

  it("keeps a button masher in a cave, at any frame rate", function()
    local random, hero = new_random(1), { fall = 0 }
    local cave = { 0, 0, 60, 25, 90, 25, 90, 22, 130, -40, 100, -90, 40, -30, -30, -60, 0, 0 }
    local world = scene_of { isect.polyline(cave), isect.circle(75, 0, 6) }
    world:add(hero, rect(20, -20, 12, 14))
    for _ = 1, 2000 do
      local run, jump = random:integer(-1, 1), random:fraction() < 0.2
      update_hero(world, hero, run, jump, 10 ^ random:between(-3, 0))
      expect_clear(world, hero)
      assert(isect.polygon(cave):contains(hero.x + 6, hero.y + 7))
    end
  end)
end)

describe("the top-down slide", function()
  it("is no faster on a diagonal, and keeps the part along a wall", function()
    local hero = {}
    local world = scene_of { isect.line(0, 11, 1, 11) }:add(hero, isect.circle(0, 0, 1))
    recipe("steer")(world, hero, 1, 1, 1)
    expect(hero.x, hero.y).near(120 / math.sqrt(2), 10)
  end)
end)

describe("the 3D character", function()
  local update_player = recipe("update_player")

  local function in_room(yaw)
    local player = { yaw = yaw, rise = 0 }
    local level = scene_of { isect.mesh(solids.cube(0, 10)) }
    return level:add(player, isect.capsule(5, 0.5, 5, 5, 1.3, 5, 0.5)), player
  end

  it("goes where it looks", function()
    local level, player = in_room(math.pi / 2)
    update_player(level, player, 1, 0.5, false, 0.5)
    expect(player.x, player.y, player.z).near(3, 0.5, 4)
  end)

  it("stays in a cluttered room, and out of the clutter", function()
    local random, level, player = new_random(2), in_room(0)
    level:add({}, isect.sphere(2, 0, 2, 1.5)):add({}, isect.box(6, 0, 0, 10, 0.25, 4))
    level:add({}, isect.hull { { 0, 0, 6 }, { 0, 0, 10 }, { 4, 0, 10 }, { 0, 2, 10 } })
    for _ = 1, 1000 do
      player.yaw = player.yaw + random:between(-0.5, 0.5)
      update_player(level, player, 1, 0, random:fraction() < 0.05, 10 ^ random:between(-2, -0.5))
      expect_clear(level, player)
      assert(isect.box(0, 0, 0, 10, 10, 10):contains(player))
    end
  end)
end)

describe("coins and triggers", function()
  it("count at any speed, and a trigger once for each way in", function()
    local move_and_collect, entries = recipe("move_and_collect"), 0
    local world, hero = isect.scene(), { purse = 0, moves = 0 }
    world:add(hero, rect(0, 0, 1, 1))
    world:add({ on_enter = function() entries = entries + 1 end }, rect(5000, -5, 10, 10))
    for i = 1, 300 do world:add({ coins = 1 }, { 10 * i, 0.5 }) end
    for _, dx in ipairs { 5002, 1, 0, 50, 1, -1e6 } do move_and_collect(world, hero, dx, 0) end
    expect(hero.purse, entries, #world).is(300, 2, 2)
  end)
end)

describe("the moving platform", function()
  local move_platform, GAIT = recipe("move_platform"), { up = { 0, -1 } }

  local function ride(obstacles, frames, motion_at)
    local world, lift, hero = scene_of(obstacles), {}, {}
    world:add(lift, rect(-90, 100, 200, 8)):add(hero, rect(10, 86, 12, 14))
    for frame = 1, frames do
      local x, y, _, ground = world:walk(hero, 0, 0.25, GAIT)
      hero.x, hero.y, hero.ground = x, y, ground
      if ground ~= lift then return select(6, world:contact(1)) end
      local dx, dy = motion_at(frame)
      move_platform(world, lift, dx, dy, { hero })
    end
    return hero.x - lift.x, hero.y - lift.y
  end

  it("never loses its rider, however its motion rounds", function()
    local function swing(frame) return math.cos(frame / 9), 3.3 * math.sin(frame / 7) end
    expect(ride({}, 1000, swing)).is(roughly(100), roughly(-14))
  end)

  it("slides from under a rider at a wall", function()
    expect(ride({ rect(30, 0, 5, 99) }, 20, function() return 1, 0 end)).is(88, -14)
  end)

  it("crushes a rider at a ceiling", function()
    expect(ride({ rect(-99, 0, 200, 80) }, 20, function() return 0, -1 end)).is("stuck")
  end)
end)

describe("pushing a crate", function()
  it("moves it only along the normal, and never into anything", function()
    local move_and_push, random = recipe("move_and_push"), new_random(3)
    local world = scene_of { isect.polyline { -30, -30, 70, -40, 60, 50, -30, 50, -30, -30 } }
    local hero, crate = { x = 0, y = 2 }, { pushable = true }
    world:add(hero, rect(0, 2, 12, 12)):add(crate, rect(20, 0, 16, 16))
    move_and_push(world, hero, 10, 1)
    expect(hero.x, hero.y, crate.x, crate.y).is(10, 3, 22, 0)
    for _ = 1, 500 do
      move_and_push(world, hero, random:between(-20, 20), random:between(-20, 20))
      expect_clear(world, hero)
      expect_clear(world, crate)
    end
  end)
end)
