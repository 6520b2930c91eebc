/* test_host SCRIPT: a host whose allocator can fail, and which trades shapes with Lua. The script
 * gets the functions below as its argument. */
#include "../cases/harness.h"
#include "isect_lua.h"

#include <lauxlib.h>
#include <lua.h>
#include <lualib.h>

#include <stdio.h>
#include <stdlib.h>

/* It wraps Lua's own allocator, since some builds of LuaJIT can use no other memory. */
static struct {
  lua_Alloc inner;
  void *context;
  bool starving, refused;
  lua_Integer allowance;
} memory;

/* Once it has refused it keeps refusing, or Lua would collect and try again. */
static void *allocate_or_refuse(void *context, void *block, size_t old_size, size_t size) {
  (void)context;
  if (memory.starving && size > (block ? old_size : 0) && memory.allowance-- <= 0) {
    memory.refused = true;
    return NULL;
  }
  return memory.inner(memory.context, block, old_size, size);
}

/* starve(allowance, action, ...): whether memory was refused, whether the call succeeded, and its
 * first result or error. */
static int host_starve(lua_State *L) {
  memory.allowance = luaL_checkinteger(L, 1);
  memory.refused = false;
  memory.starving = true;
  int status = lua_pcall(L, lua_gettop(L) - 2, 1, 0);
  memory.starving = false;
  lua_pushboolean(L, memory.refused);
  lua_pushboolean(L, status == 0);
  lua_pushvalue(L, -3);
  return 3;
}

static int host_check(lua_State *L) {
  fails(lua_toboolean(L, 1), luaL_checkstring(L, 2), 0);
  return 0;
}

static int host_copy(lua_State *L) {
  isect_lua_push(L, isect_lua_check(L, 1));
  return 1;
}

/* By an index from the top, which must not shift while isect uses the stack. */
static int host_is_shape(lua_State *L) {
  lua_pushboolean(L, isect_lua_test(L, -1) != NULL);
  return 1;
}

static void set_function(lua_State *L, const char *name, lua_CFunction function) {
  lua_pushcfunction(L, function);
  lua_setfield(L, -2, name);
}

int main(int argc, char **argv) {
  lua_State *L = argc == 2 ? luaL_newstate() : NULL;
  if (!L) return EXIT_FAILURE;
  memory.inner = lua_getallocf(L, &memory.context);
  lua_setallocf(L, allocate_or_refuse, NULL);
  luaL_openlibs(L);
  int status = luaL_loadfile(L, argv[1]);
  if (status == 0) {
    lua_newtable(L);
    set_function(L, "open_isect", luaopen_isect);
    set_function(L, "starve", host_starve);
    set_function(L, "check", host_check);
    set_function(L, "copy", host_copy);
    set_function(L, "is_shape", host_is_shape);
    status = lua_pcall(L, 1, 0, 0);
  }
  if (status != 0) fails(false, lua_tostring(L, -1), 0);
  lua_setallocf(L, memory.inner, memory.context);
  lua_close(L);
  return finish("host");
}
