-- lua5.4 fits-lua55.lua FILE...: fails on what Lua 5.5 no longer compiles. Each file is rewritten
-- to give 5.4 the same two rules: `global` is reserved, and a loop's first variable is constant.

local function with_constant_control(head, name, rest)
  if not (rest:find("^%s*=") or rest:find("^[%w_,%s]*%sin%s")) then return nil end
  return ("%s local %s <const> = %s;"):format(head, name, name)
end

local status = 0
for _, path in ipairs(arg) do
  local file <close> = assert(io.open(path))
  local text = ("\n" .. file:read("a"))
    :gsub("\n#![^\n]*", "\n")
    :gsub("\n *%-%-+ [^\n]*", "\n") -- prose could be taken for the start of a loop
    :gsub("%f[%w_]global%f[^%w_]", "goto")
    :gsub("%f[%w_](for%s+([%a_][%w_]*)(.-)%f[%w_]do)%f[^%w_]", with_constant_control)
  local compiled, message = load(text:sub(2), "@" .. path)
  if not compiled then
    print((message:gsub("goto", "global")))
    status = 1
  end
end
os.exit(status)
