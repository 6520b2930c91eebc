-- In a locale with decimal commas, tostring writes the same text, which rebuilds the same shape.
-- Usage: lua decimal_commas.lua LOCALE
local isect = require "isect"

local locale = arg[1]
local passed, failed = 0, 0

local function check(holds, what)
  if holds then
    passed = passed + 1
  else
    failed = failed + 1
    print("FAILED " .. what)
  end
end

local function rebuilt(text)
  local chunk = (rawget(_G, "loadstring") or load)("local isect = ...; return " .. text)
  return chunk and chunk(isect)
end

-- Each is written as tostring must write it.
local texts = {
  "isect.point(0.5, -1.25)",
  "isect.point(0.30000000000000004, 1234567.875, 0.0001)",
  "isect.point(1.7976931348623157e+308, 2.2250738585072014e-308, 5e-324)",
  "isect.segment({0, 0}, {0.1, 4})",
  "isect.ray({1.5, 2.5, 3.5}, {1e-07, 0, -2.5e+20})",
  "isect.plane(0.1, 0.2, 0.3, 1000.5)",
  "isect.rect(0.5, 0.25, 10.1, 20.2)",
  "isect.sphere({0.1, 0.2, 0.3}, 0.3333333333333333)",
}
local shapes = {}
for i, text in ipairs(texts) do
  shapes[i] = rebuilt(text)
end

assert(os.setlocale(locale), "cannot load the locale")
assert(string.format("%.1f", 0.5) == "0,5", "the locale has no decimal commas")

for i, text in ipairs(texts) do
  check(tostring(shapes[i]) == text and rebuilt(text) == shapes[i], text)
end
for exponent = -1070, 1020, 11 do
  local shape = isect.circle(2 ^ exponent / 3, exponent / 7, 2 ^ exponent)
  check(rebuilt(tostring(shape)) == shape, tostring(shape))
end

print(("decimal_commas: %d passed, %d failed"):format(passed, failed))
os.exit(failed == 0 and 0 or 1)
