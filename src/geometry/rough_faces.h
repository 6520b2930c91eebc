/* The planes of a moderate polyhedron as the fast kernels read them: four faces to a block. */
#ifndef ISECT_GEOMETRY_ROUGH_FACES_H
#define ISECT_GEOMETRY_ROUGH_FACES_H

#include "hull_faces.h"

/* A face's height is normal . (x - anchor) + offset. Each coordinate of the normal is correctly
 * rounded, so it is 0 only if it should be. Spare faces have the height -1 everywhere. */
typedef struct {
  double normal[3][4], anchor[3][4], offset[4];
} face_block;

typedef struct rough_faces {
  size_t block_count;
  /* For telling when doubles are exact. All points that define the planes lie in the box, and
   * their coordinates are multiples of `grain`, a power of two. Each normal is a power of two times
   * whole numbers, whose sizes add up to `normal_steps` at most. */
  extent box;
  double grain, normal_steps;
  face_block blocks[];
} rough_faces;

static inline uint64_t rough_faces_bytes(size_t face_count) {
  return sizeof(rough_faces) + (uint64_t)((face_count + 3) / 4) * sizeof(face_block);
}

/* Fills the room that the polyhedron's body has for them. */
ISECT_INTERNAL void isect_fill_rough_faces(const isect_shape *polyhedron);

#endif
