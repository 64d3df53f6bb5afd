// Deques, stacks, vectors and the layout of a priority queue.
import java.util.*;
import java.util.concurrent.*;

public class Main {
    interface Check { Object run() throws Exception; }

    static void show(String label, Check check) {
        try {
            System.out.println(label + ": " + check.run());
        } catch (Exception e) {
            System.out.println(label + " threw " + e);
        }
    }

    record Task(String name, int rank) {}

    public static void main(String[] args) {
        List<Deque<Integer>> deques = List.of(new ArrayDeque<>(), new LinkedList<>(), new ConcurrentLinkedDeque<>());
        for (Deque<Integer> deque : deques) {
            System.out.println(deque.getClass().getSimpleName());
            show("  empty", () -> deque.poll() + " " + deque.peekLast() + " " + deque.pollLast());
            show("  pop", deque::pop);
            show("  element", deque::element);
            show("  fill", () -> { deque.push(1); deque.offer(2); deque.addFirst(3); deque.offerLast(1); deque.add(5); deque.offerFirst(6); return deque; });
            show("  remove", () -> deque.remove() + " " + deque.removeLastOccurrence(1) + " " + deque.remove(5) + " " + deque);
            show("  backwards", () -> { List<Integer> seen = new ArrayList<>(); deque.descendingIterator().forEachRemaining(seen::add); return seen; });
            show("  ends", () -> deque.getFirst() + " " + deque.getLast() + " " + deque.removeLast() + " " + deque.size());
            show("  null", () -> deque.add(null));
            show("  equals a list", () -> deque.equals(new ArrayList<>(deque)));
        }
        Queue<String> queue = new ConcurrentLinkedQueue<>(List.of("a", "b"));
        show("concurrent", () -> { for (String s : queue) queue.remove(s); queue.offer("c"); return queue + " " + queue.peek(); });

        PriorityQueue<Integer> heap = new PriorityQueue<>();
        for (int n : new int[] {8, 3, 9, 1, 7, 2, 6, 5, 4}) heap.add(n);
        show("heap", () -> heap);
        show("poll", () -> heap.poll() + " " + heap);
        show("remove", () -> heap.remove(7) + " " + heap);
        show("removeIf", () -> heap.removeIf(n -> n % 3 == 0) + " " + heap);
        show("heapify", () -> new PriorityQueue<>(List.of(8, 3, 9, 1, 7, 2, 6)));
        show("ties", () -> {
            Queue<Task> tasks = new PriorityQueue<>(Comparator.comparingInt(Task::rank).reversed());
            for (int i = 0; i < 8; i++) tasks.offer(new Task("t" + i, i % 3));
            StringBuilder order = new StringBuilder();
            while (!tasks.isEmpty()) order.append(tasks.remove().name());
            return order;
        });
        show("not comparable", () -> new PriorityQueue<Object>().add(new Task("t", 1)));

        Stack<String> stack = new Stack<>();
        show("empty stack", stack::peek);
        show("stack", () -> stack.push("a") + stack.push("b") + stack.push("c") + stack.search("a") + stack.pop() + stack + stack.empty());
        Vector<Integer> vector = new Vector<>(2);
        show("vector", () -> { for (int i = 0; i < 5; i++) vector.addElement(i); vector.insertElementAt(9, 1); vector.removeElementAt(0); return vector + " " + vector.capacity(); });
        show("elementAt", () -> vector.elementAt(8));
        show("enumeration", () -> Collections.list(vector.elements()) + " " + vector.firstElement() + vector.lastElement());
        show("setSize", () -> { vector.setSize(7); return vector; });
        Set<String> listeners = new CopyOnWriteArraySet<>(List.of("b", "a", "b"));
        show("copy on write", () -> { for (String s : listeners) listeners.add(s + "!"); listeners.remove("a"); return listeners; });
    }
}
