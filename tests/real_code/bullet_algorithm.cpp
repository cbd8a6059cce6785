// Bullet's choice of collision algorithm for each pair of shapes, held against its default configuration.
#include <BulletCollision/CollisionShapes/btTriangleShape.h>
#include <btBulletCollisionCommon.h>
#include <lineage/lineage.hpp>

#include <cstdio>

using lineage::symmetric, lineage::virtual_;

struct egg : btConvexInternalShape {
  egg() { m_shapeType = CUSTOM_CONVEX_SHAPE_TYPE; }
  [[nodiscard]] btVector3 localGetSupportingVertexWithoutMargin(btVector3 const& v) const override { return v; }
  void batchedUnitVectorGetSupportingVertexWithoutMargin(btVector3 const* in, btVector3* out, int n) const override {
    for (int i = 0; i != n; ++i) out[i] = in[i];
  }
  void calculateLocalInertia(btScalar mass, btVector3& inertia) const override { inertia = {mass, mass, mass}; }
  [[nodiscard]] char const* getName() const override { return "egg"; }
};

struct shapes : lineage::hierarchy<lineage::c3,
                                   lineage::deduced<btCollisionShape, btConvexShape, btConcaveShape, btSphereShape,
                                                    btBoxShape, btTriangleShape, btStaticPlaneShape, btCompoundShape>> {
};

template <>
struct lineage::kinds<btCollisionShape> {
  static int of(btCollisionShape const& s) { return s.getShapeType(); }
  using cases =
      boost::mp11::mp_list<kind_range<0, CONCAVE_SHAPES_START_HERE - 1, btConvexShape>,
                           kind_range<CONCAVE_SHAPES_START_HERE + 1, CONCAVE_SHAPES_END_HERE - 1, btConcaveShape>,
                           kind<SPHERE_SHAPE_PROXYTYPE, btSphereShape>, kind<BOX_SHAPE_PROXYTYPE, btBoxShape>,
                           kind<TRIANGLE_SHAPE_PROXYTYPE, btTriangleShape>,
                           kind<STATIC_PLANE_PROXYTYPE, btStaticPlaneShape>,
                           kind<COMPOUND_SHAPE_PROXYTYPE, btCompoundShape>, otherwise<btCollisionShape>>;
};

/// Derives from the configuration to see which of its algorithms it chose.
struct configuration : btDefaultCollisionConfiguration {
  using algorithm = btCollisionAlgorithmCreateFunc*;
  using shape = btCollisionShape const&;

  algorithm choose(shape a, shape b) {
    auto const swapped = [this](algorithm straight) {
      if (straight == m_sphereTriangleCF) return m_triangleSphereCF;
      if (straight == m_convexPlaneCF) return m_planeConvexCF;
      return straight == m_convexConcaveCreateFunc ? m_swappedConvexConcaveCreateFunc : m_swappedCompoundCreateFunc;
    };
    auto const pick = lineage::generic<shapes, algorithm(virtual_<shape>, virtual_<shape>)>(
        [this](shape, shape) { return m_emptyCreateFunc; },
        [this](btSphereShape const&, btSphereShape const&) { return m_sphereSphereCF; },
        [this](btBoxShape const&, btBoxShape const&) { return m_boxBoxCF; },
        [this](btConvexShape const&, btConvexShape const&) { return m_convexConvexCreateFunc; },
        [this](btCompoundShape const&, btCompoundShape const&) { return m_compoundCompoundCreateFunc; },
        symmetric([this](btSphereShape const&, btTriangleShape const&) { return m_sphereTriangleCF; }, swapped),
        symmetric([this](btConvexShape const&, btStaticPlaneShape const&) { return m_convexPlaneCF; }, swapped),
        symmetric([this](btConvexShape const&, btConcaveShape const&) { return m_convexConcaveCreateFunc; }, swapped),
        symmetric([this](btCompoundShape const&, shape) { return m_compoundCreateFunc; }, swapped));
    return pick(a, b);
  }
};

int main() {
  btSphereShape const sphere(1);
  btBoxShape const box({1, 1, 1});
  btCapsuleShape const capsule(1, 2);
  btTriangleShape const triangle({0, 0, 0}, {1, 0, 0}, {0, 1, 0});
  btStaticPlaneShape const plane({0, 1, 0}, 0);
  btEmptyShape const empty;
  btCompoundShape const compound;
  egg const custom;
  btCollisionShape const* const all[] = {&sphere, &box, &capsule, &triangle, &plane, &empty, &compound, &custom};
  configuration bullet;
  int pairs = 0;
  int wrong = 0;
  for (auto const* a : all) {
    for (auto const* b : all) {
      ++pairs;
      wrong +=
          bullet.choose(*a, *b) != bullet.getCollisionAlgorithmCreateFunc(a->getShapeType(), b->getShapeType()) ? 1 : 0;
    }
  }
  std::printf("Bullet: %d pairs, %d mismatches\n", pairs, wrong);
  return wrong == 0 ? 0 : 1;
}
