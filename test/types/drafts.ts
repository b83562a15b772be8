// The lists in a NewType's draft hold plain data, and take instances too.
import { NewType, transaction } from "newtyped";
import { fits, is } from "./assert.js";

class PostId extends NewType(String, { name: "PostId" }) {}
class UserId extends NewType(String, { name: "UserId" }) {}
class PostIds extends NewType(Array, { items: PostId }) {}
class User extends NewType(Object, { fields: { ids: PostIds } }) {}
class Blog extends NewType(Object, { fields: { owner: User, readers: NewType(Array, { items: User }) } }) {}
declare const postId: PostId;
declare function first<T>(items: T[]): T;

transaction(PostIds.parse(1), (draft) => draft.push(postId));
transaction(User.parse(1), (draft) => {
  draft.ids.push(postId, "p2");
  draft.ids.unshift(postId);
  is<string[]>()(draft.ids.splice(0, 1, postId));
  is<string>()(first(draft.ids));
  fits<string[]>(draft.ids);
  draft.ids = ["p1"];
  draft.ids = draft.ids.filter((id) => id !== "p1");
  // @ts-expect-error another type's instance
  draft.ids.push(new UserId("u1"));
});
transaction(Blog.parse(1), (draft) => {
  draft.owner.ids.push(postId);
  draft.readers.push(User.parse(1), { ids: [] });
  draft.readers[0]?.ids.push(postId);
});
