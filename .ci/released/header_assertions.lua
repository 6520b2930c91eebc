-- lua header_assertions.lua HEADER...: prints a C program that compiles and links only if today's
-- headers and library still have all that these released headers declare.
local text = ""
for _, path in ipairs(arg) do
  local file = assert(io.open(path))
  text = text .. file:read("*a"):gsub("/%*.-%*/", "")
  file:close()
end

local function each(pattern)
  assert(text:find(pattern), "nothing in the headers matches " .. pattern)
  return text:gmatch(pattern)
end

local function emit(template, words) print((template:gsub("%$(%a+)", words))) end

local function holds(condition, words)
  emit(('_Static_assert(%s, "differs from the release: $name");'):format(condition), words)
end

-- The released headers under other names, so that both can be in one program.
print((text:gsub('#include "[^\n]*', ""):gsub("[%w_]+", function(word)
  if word:lower():find("isect") then return "old_" .. word end
end)))
print '#include "isect_lua.h"'
print "#define SAME_TYPE(a, b) __builtin_types_compatible_p(__typeof__(a), __typeof__(b))"
print "int main(void) {"

for name in each "#define (ISECT_VERSION)" do holds("sizeof $name", { name = name }) end
-- A limit may grow.
for name in each "#define (ISECT_MAX_[%w_]+)" do holds("$name >= old_$name", { name = name }) end

for body in each "typedef enum [%w_]+ (%b{})" do
  for name in body:gmatch("ISECT_[%w_]+") do
    holds("(int)$name == (int)old_$name", { name = name })
  end
end

for definition, name in each "typedef ([%w_ ]+) ([%w_]+);" do
  holds("SAME_TYPE($name, $definition)", { name = name, definition = definition })
end

local function field_names(declaration)
  local callback = declaration:match("%(%*([%w_]+)%)")
  return (callback or declaration:gsub("%b[]", "")):gsub("$", ","):gmatch("([%w_]+),")
end

for body, struct in each "typedef struct [%w_]+ (%b{}) ([%w_]+);" do
  holds("sizeof($name) == sizeof(old_$name)", { name = struct })
  holds("_Alignof($name) == _Alignof(old_$name)", { name = struct })
  for declaration in body:gmatch("([^{};]+);") do
    for field in field_names(declaration) do
      local words = { name = struct .. "." .. field, struct = struct, field = field }
      holds("offsetof($struct, $field) == offsetof(old_$struct, $field)", words)
      print(("{ struct { %s; } released;"):format(declaration))
      holds("SAME_TYPE(released.$field, (($struct *)0)->$field)", words)
      print "(void)released; }"
    end
  end
end

-- Through a volatile pointer, so that the linker has to find the function.
for result, name, parameters in each "\nISECT_%u+ ([^(;]-)([%w_]+)(%b());" do
  local words = { result = result, name = name, parameters = parameters }
  holds("SAME_TYPE($name, $result $parameters)", words)
  emit("{ __typeof__($name) *volatile linked = $name; (void)linked; }", words)
end
print "}"
