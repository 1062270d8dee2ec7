package probe;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Witnesses {
  @GetMapping("/witnesses")
  List<Witness> many() {
    return Witness.many();
  }
}
