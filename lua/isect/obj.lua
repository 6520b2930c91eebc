-- Reads Wavefront OBJ files into meshes.
local isect = require "isect"
local encoding = require "isect.obj.encoding"
local face = require "isect.obj.face"
local statements = require "isect.obj.statements"

local MOST_TRIANGLES = 50000000 -- what isect.mesh takes

local obj = {}

---@param model isect.obj.Model
---@return isect.Mesh? mesh
---@return integer? line
---@return string? cause
local function build(model)
  local indices, vertex_count, first = {}, model.vertex_count, 1
  for i, last in ipairs(model.face_ends) do
    local corners = {}
    for place = first, last do
      local vertex = model.corners[place]
      if vertex > vertex_count then
        return nil, model.face_lines[i],
          ("vertex %d does not exist: the file has %d"):format(vertex, vertex_count)
      end
      local fault = model.faults[vertex]
      if fault then return nil, fault.line, fault.cause end
      corners[place - first + 1] = vertex
    end
    face.triangulate(model.vertices, corners, indices)
    if #indices > 3 * MOST_TRIANGLES then
      return nil, model.face_lines[i],
        ("too many triangles: the limit is %d"):format(MOST_TRIANGLES)
    end
    first = last + 1
  end
  return isect.mesh(model.vertices, indices)
end

---@param value any
---@param name string
---@param meaning string
local function check_string(value, name, meaning)
  if type(value) ~= "string" then
    error(("bad argument #1 to '%s' (%s expected, got %s)"):format(name, meaning, type(value)), 3)
  end
end

---Makes a mesh of all the faces in the text of an OBJ file.
---@param text string
---@return isect.Mesh? mesh
---@return string? message The line and the cause, if there is no mesh
function obj.parse(text)
  check_string(text, "parse", "string")
  local plain, line, cause = encoding.plain_text(text)
  local model, mesh
  if plain then model, line, cause = statements.read(plain) end
  if model then mesh, line, cause = build(model) end
  if mesh then return mesh end
  return nil, ("line %d: %s"):format(line, cause)
end

---Makes a mesh of all the faces in an OBJ file.
---@param path string
---@return isect.Mesh? mesh
---@return string? message The path, the line and the cause, if there is no mesh
function obj.load(path)
  check_string(path, "load", "file name")
  local file, open_failure = io.open(path, "rb")
  if not file then return nil, open_failure end
  local text, read_failure = file:read("*a")
  file:close()
  if not text then return nil, path .. ": " .. read_failure end
  local mesh, message = obj.parse(text)
  if mesh then return mesh end
  return nil, path .. ": " .. message
end

return obj
