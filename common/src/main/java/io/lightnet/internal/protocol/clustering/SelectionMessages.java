package io.lightnet.internal.protocol.clustering;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.partition.TreeNode;

/** The two messages of a {@link Selection}, under their tags for one kind of edge. */
final class SelectionMessages {
  /** In the tree of a supercluster. */
  static final SelectionMessages SUPERCLUSTER = new SelectionMessages(0);

  /** In the tree of a cluster. */
  static final SelectionMessages CLUSTER = new SelectionMessages(2);

  /** On a link. */
  static final SelectionMessages LINK = new SelectionMessages(4);

  /** The first tag that no messages uses. */
  static final int FREE_TAG = 6;

  /** From a group's leader towards the stars: the group's unmarked degree. */
  final MessageType news;

  final IntField degree;

  /** From the stars towards the leader. */
  final MessageType change;

  final IntField lost;
  final IntField votes;

  private SelectionMessages(int firstTag) {
    news = new MessageType(firstTag);
    degree = news.intField();
    change = new MessageType(firstTag + 1);
    lost = change.intField();
    votes = change.intField();
  }

  void sendNews(Vertex vertex, int port, int unmarkedDegree) {
    vertex.send(port, news).set(degree, unmarkedDegree);
  }

  void sendChange(Vertex vertex, int port, int lostLinks, int moreVotes) {
    vertex.send(port, change).set(lost, lostLinks).set(votes, moreVotes);
  }

  /** Books the inbox's current message, which is one of this messages's, at a node. */
  void read(Inbox inbox, TreeNode node) {
    if (inbox.is(news)) {
      node.tally().news = inbox.get(degree);
    } else {
      node.tally().add(inbox.get(lost), inbox.get(votes));
    }
  }

  boolean carries(Inbox inbox) {
    return inbox.is(news) || inbox.is(change);
  }
}
