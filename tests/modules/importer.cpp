import shapes;
import drawing;

int main() {
  object<shape> const plain;
  object<circle> const round;
  bool const right = corners(plain) == 4 && corners(round) == 0 && is_round(round) && centres(round) == 1 &&
                     strokes(round) == 9 && centres_of_two(round, round) == 2 && strokes_of_two(plain, round) == 9;
  return right ? 0 : 1;
}
