// The JDK's methods that Spring's own collection classes pass on to a plain collection.

const SHARED = 'size isEmpty clear remove forEach equals hashCode toString';

export const COLLECTION_METHODS =
  `${SHARED} add addAll addFirst addLast contains containsAll get getFirst getLast indexOf iterator lastIndexOf removeAll removeIf replaceAll retainAll set sort spliterator stream toArray`.split(
    ' ',
  );

export const MAP_METHODS =
  `${SHARED} compute computeIfAbsent computeIfPresent containsKey containsValue entrySet get getOrDefault keySet put putAll putIfAbsent replace replaceAll values`.split(
    ' ',
  );
