import shapes;

int main() {
  return corners(object<shape>()) == 4 && corners(object<circle>()) == 0 && is_round(object<circle>()) ? 0 : 1;
}
